package hep.binfit.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.fit.Blinding;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.toys.ToyPValue;
import hep.binfit.stats.toys.ToyTest;
import hep.binfit.stats.toys.Toys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotTest {
  private static final Histogram FLAT = Histogram.of(Axis.uniform(4, 0, 8), 20, 30, 25, 25);
  private static final FitResult FIT = Fitter.withDefaults().fit(FLAT, Model.parse("p0"));

  @TempDir Path folder;

  @Test
  void theManualsExampleWritesItsPlot() {
    Path file = folder.resolve("decay.svg");
    Histogram decays = Histogram.of(Axis.uniform(6, 0, 12), 210, 88, 31, 17, 4, 2);
    FitResult result = Fitter.withDefaults().fit(decays, Model.parse("e"));
    Plot.of(result).withTitles("Muon decays", "t [#mus]").withLogScale().write(file);
    assertThat(file).content().contains(">Muon decays<", ">Events / 2 &#956;s<", ">100<", ">10<");
  }

  @Test
  void aSettingLeavesItsPlotAsItWas() {
    Plot plain = Plot.of(FIT);
    String before = svg(plain);
    ToyPValue toys = ToyTest.of(FIT).run(Toys.of(20));
    // The ends of the profile interval of 100 events solve 2 (m - 100 - 100 ln(m / 100)) = 1.
    assertThat(svg(plain.withProfileErrors().withToys(toys))).contains(">+2.6<", "(20 toys)");
    assertThat(svg(plain)).isEqualTo(before).doesNotContain("toys");
  }

  @Test
  void aComparisonNamesItsHistograms() {
    Plot plot = Plot.of(Comparison.withDefaults().test(FLAT, FLAT));
    assertThat(svg(plot)).contains(">First<", ">Second<");
    assertThat(svg(plot.withNames("data", "simulation"))).contains(">data<", ">simulation<");
  }

  @Test
  void theExperimentsLineIsSetAsInAPaper() {
    Plot plot = Plot.of(Fitter.withDefaults().fit(FLAT.withTitles(Titles.of("h1")), FIT.model()));
    assertThat(svg(plot.withLabel("CMS Open Data  #sqrt{s} = 7 TeV")))
        .containsPattern("font-weight=\"bold\"[^>]*>CMS<")
        .containsPattern("font-style=\"italic\"[^>]*>Open Data<")
        .containsPattern("text-anchor=\"end\"[^>]*>&#8730;s = 7 TeV<")
        .doesNotContain(">h1<");
    assertThat(svg(plot.withLabel("Belle II, L = 5 fb").withTitle("Mine")))
        .contains(">Belle II<", ">L = 5 fb<", ">Mine<")
        .doesNotContain("italic");
    assertThat(svg(plot.withLabel("L = 5 fb"))).contains(">L = 5 fb<").doesNotContain("bold");
    assertThat(svg(plot.withXTitle("t [ns]"))).contains(">h1<", ">t [ns]<", ">Events / 2 ns<");
  }

  @Test
  void aPlotForAPaperHasItsLegendInsideUnlessThatWouldHideData() {
    Histogram decays = Histogram.of(Axis.uniform(6, 0, 12), 210, 88, 31, 17, 4, 2);
    Plot plot = Plot.of(Fitter.withDefaults().fit(decays, Model.parse("e")));
    String bare = svg(plot.withoutResults().withoutPulls());
    assertThat(svg(plot)).contains(">Pull<", "p-value");
    assertThat(bare).contains(">Data<").doesNotContain(">Pull<", "p-value");
    // The frame is 620 wide, and its axis' labels take less than 130 more.
    assertThat(width(bare)).isLessThan(750);
    Histogram level = Histogram.of(FLAT.binning(), 25, 25, 25, 25);
    FitResult full = Fitter.withDefaults().fit(level, FIT.model());
    assertThat(width(svg(Plot.of(full).withoutResults()))).isGreaterThan(850);
    FitResult failed = Fitter.withDefaults().fit(FLAT, Model.parse("a*b+0*x"));
    assertThat(svg(Plot.of(failed).withoutResults())).contains("NOT VALID");
    assertThatThrownBy(() -> Plot.of(FLAT).withoutPulls()).hasMessageContaining("no pulls");
    assertThatThrownBy(() -> plot.withPanels("A")).hasMessageContaining("several data sets");
  }

  @Test
  void anSvgIsLeanAndHasATitle() {
    assertThat(svg(Plot.of(FIT).withXTitle("t [ns]")))
        .contains("<title>Events / 2 ns against t [ns]</title>")
        .doesNotContain("<desc>")
        .doesNotContainPattern("\\.\\d{3}[LMC]");
    assertThat(svg(Plot.of(FIT).withTitle("A & B"))).contains("<title>A &#38; B</title>");
  }

  private static int width(String svg) {
    return Integer.parseInt(svg.split("width=\"", 2)[1].split("\"", 2)[0]);
  }

  @Test
  void aScriptBlindsAWindow() {
    Histogram masses = Histogram.of(Axis.uniform(6, 100, 160), 50, 50, 9000, 50, 50, 50);
    Path file = folder.resolve("masses.svg");
    Blinding blind = Blinding.of(120, 130);
    FitResult sideBands = blind.fit(Fitter.withDefaults(), masses, Model.parse("e"));
    Plot.of(sideBands).withBlinding(blind).withWindow(blind.window()).write(file);
    // The side bands are flat, with 50 events in a bin as wide as the window.
    assertThat(file)
        .content()
        .contains(">Blinded<", ">In the window, x in [120, 130]:<", ">Yield = 50.0 ");
    FitResult ranged =
        Fitter.withDefaults()
            .withRange(blind.sideBands(masses, Range.ALL))
            .fit(masses, Model.parse("e"));
    assertThatThrownBy(() -> Plot.of(ranged).withBlinding(blind)).hasMessageContaining("not blind");
    Data events = blind.hide(Sample.of(101, 110, 125, 140, 159));
    FitResult holed = Fitter.withDefaults().withRange(100, 160).fit(events, Model.parse("p0"));
    assertThatThrownBy(() -> Plot.of(holed).withBlinding(blind)).hasMessageContaining("not blind");
  }

  @Test
  void aFileIsReplacedOnlyWhenThatIsAllowed() throws IOException {
    Path file = Files.writeString(folder.resolve("a.pdf"), "mine");
    assertThatThrownBy(() -> Plot.of(FIT).write(file.toString()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("exists already", "withOverwrite()");
    assertThat(file).hasContent("mine");
    Plot.of(FIT).withOverwrite().withLogScale().write(file);
    assertThat(Files.readAllBytes(file)).startsWith("%PDF".getBytes());
    assertThat(folder.toFile().list()).containsExactly("a.pdf");
  }

  @Test
  void whatCannotBeDrawnIsRefused() {
    Axis two = Axis.uniform(2, 0, 2);
    Histogram cube = Histogram.of(Binning.of(two, two, two), 9, 9, 9, 9, 9, 9, 9, 9);
    assertThatThrownBy(() -> Plot.of(Comparison.withDefaults().test(cube, cube)))
        .hasMessageContaining("one or two dimensions");
    assertThatThrownBy(() -> Plot.of(FIT).withNames("a", "b"))
        .hasMessageContainingAll("1 name,", "p0");
    assertThatThrownBy(
            () -> Plot.of(Comparison.withDefaults().test(FLAT, FLAT)).withProfileErrors())
        .hasMessageContaining("plot of a fit");
    assertThatThrownBy(() -> Plot.of(FIT).write(folder.resolve("a.jpg")))
        .hasMessageContaining(".png, .svg or .pdf");
    assertThat(folder).isEmptyDirectory();
  }

  private String svg(Plot plot) {
    Path file = folder.resolve("a.svg");
    plot.withOverwrite().write(file);
    return assertThat(file).content().actual();
  }
}
