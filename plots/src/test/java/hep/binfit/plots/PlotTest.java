package hep.binfit.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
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
    assertThat(svg(plain.withProfileErrors().withToys(toys))).contains("25.0 +2.6 ", "(20 toys)");
    assertThat(svg(plain)).isEqualTo(before).doesNotContain("toys");
  }

  @Test
  void aComparisonNamesItsHistograms() {
    Plot plot = Plot.of(Comparison.withDefaults().test(FLAT, FLAT));
    assertThat(svg(plot)).contains(">First<", ">Second<");
    assertThat(svg(plot.withNames("data", "simulation"))).contains(">data<", ">simulation<");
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
    assertThatThrownBy(() -> Plot.of(FIT).withNames("a", "b")).hasMessageContaining("comparison");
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
