package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.aida.ICloud1D;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitResult;
import hep.aida.IFunction;
import hep.aida.IHistogram;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import hep.aida.IManagedObject;
import hep.aida.ITree;
import hep.binfit.formats.DataFile;
import hep.binfit.formats.OutputFile;
import hep.binfit.formats.OutputFormat;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The store type "binfit", on files that binfit writes. */
class StoreTest extends HostTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"mass.aida", "mass.yoda", "mass.json", "mass.csv"})
  void aFileOpensAsOrdinaryHistograms(String name) throws IOException {
    ITree opened =
        aida.createTreeFactory().create(write(Binfit.fromAida(fourMuons()), name), "binfit");
    String[] paths = opened.listObjectNames("/", true);
    IHistogram1D h = (IHistogram1D) opened.find(paths[paths.length - 1]);
    assertThat(h).hasSameClassAs(fourMuons());
    assertIsFourMuonFit(fits.createFitter("bakercousins").fit(h, "g+p0"));
    double[] start = {8, 91, 3, 1};
    assertThat(fits.createFitter("chi2").fit(h, "g+p0", start).fittedParameters())
        .containsExactly(
            fits.createFitter("chi2").fit(fourMuons(), "g+p0", start).fittedParameters(),
            within(1e-6));
    assertThatThrownBy(opened::commit).isInstanceOf(IOException.class);
  }

  @Test
  void branchesTakeCutsDefinitionsWeightsAndBins() throws IOException {
    String file =
        Files.writeString(
                folder.resolve("events.csv"), "px,py,w\n3,4,1\n20,21,2\n30,40,3\n36,48,4\n")
            .toString();
    String options = "branches=\"table/pt\", define=\"pt=sqrt(px^2+py^2)\", cut=\"pt>=20 && w!=4\"";
    options += ", weight=\"w/2\", bins=\"2:0:80\"";
    ITree tree = aida.createTreeFactory().create(file, "binfit", true, false, options);
    assertThat(Binfit.fromAida((IHistogram1D) tree.find("table/pt")).contents())
        .containsExactly(1, 1.5);
    ITree ratios =
        aida.createTreeFactory()
            .create(file, "binfit", true, false, "branches=\"table/max(px,py)/w\", cut=\"w==3\"");
    assertThat(((ICloud1D) ratios.find("table/max(px,py) over w")).value(0)).isEqualTo(40.0 / 3);
  }

  @Test
  void aCutComparesTexts() throws IOException {
    String file =
        Files.writeString(folder.resolve("events.csv"), "m,kind\n1,TT\n2,a;b\n3,GG\n4,TT\n")
            .toString();
    String options = "branches=\"table/m\", cut=\"kind=='TT' || kind=='a;b'; m>1\", bins=\"4:1:5\"";
    ITree tree = aida.createTreeFactory().create(file, "binfit", true, false, options);
    assertThat(Binfit.fromAida((IHistogram1D) tree.find("table/m")).contents())
        .containsExactly(0, 1, 0, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cut=\"px>1\" | is for events",
        "branches=\"px\", cut=\"pxx>1\" | did you mean",
        "branches=\"px\", bins=\"5\" | N:LO:HI",
        "branches=\"px\", define=\"2*px\" | NAME=EXPR",
        "branches=\"px\", cuts=\"px>1\" | did you mean 'cut'",
        "branches=\"px\", decimal=\"dot\" | point, comma",
        "branches=\"px\", encoding=\"klingon\" | unknown encoding"
      })
  void aSelectionThatCannotActIsRefused(String options, String message) throws IOException {
    String file = Files.writeString(folder.resolve("events.csv"), "px,py\n3,4\n").toString();
    assertThatThrownBy(() -> aida.createTreeFactory().create(file, "binfit", true, false, options))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aPatternAddsHistogramsAndJoinsEvents() throws IOException {
    write(Histogram.of(Axis.uniform(2, 0, 2), 3, 5), "run1.yoda");
    write(Histogram.of(Axis.uniform(2, 0, 2), 4, 60), "run2.yoda");
    assertThat(contents(open("run*.yoda", ""), "mass")).containsExactly(7, 65);
    Files.writeString(folder.resolve("a1.csv"), "px,py\n1,2\n3,4\n");
    Files.writeString(folder.resolve("a2.csv"), "px,py\n5,6\n");
    ITree events = open("a?.csv", "branches=\"*\", Cut=\"px>1\"");
    assertThat(Binfit.fromAida((ICloud1D) events.find("table/py")).coordinates(0))
        .containsExactly(4, 6);
    assertThatThrownBy(() -> open("run1.yoda:mass", "")).hasMessageContaining("whole files");
  }

  @Test
  void anObjectThatOnlySomeFilesHaveIsLeftOutAndNamed() throws Exception {
    Histogram counts = Histogram.of(Axis.uniform(2, 0, 2), 3, 5);
    write(counts, "run1.yoda");
    OutputFormat.YODA.write(counts, "late", OutputFile.of(folder.resolve("run2.yoda"), false));
    assertThat(logOf(() -> assertThat(open("run*.yoda", "").listObjectNames("/", true)).hasSize(0)))
        .singleElement()
        .asString()
        .startsWith("WARNING")
        .containsPattern("left out.*run1.yoda.*late")
        .containsPattern("left out.*run2.yoda.*mass");
  }

  @Test
  void tablesTakeTheOptionsThatTheirMessagesName() throws IOException {
    Files.writeString(folder.resolve("adc.csv"), "3\n4\n7\n");
    assertThatThrownBy(() -> open("adc.csv", "branches=\"table\""))
        .hasMessageContaining("as=counts")
        .hasMessageNotContaining("--");
    assertThat(contents(open("adc.csv", "as=counts"), "table")).containsExactly(3, 4, 7);
    Files.writeString(folder.resolve("de.csv"), "Größe;y\n1,500;2\n", StandardCharsets.ISO_8859_1);
    ITree german = open("de.csv", "branches=\"*\", decimal=\"comma\", encoding=\"ISO-8859-1\"");
    assertThat(((ICloud1D) german.find("table/Größe")).value(0)).isEqualTo(1.5);
  }

  @Test
  void onlyDoubtsAreLoggedAsWarnings() throws Exception {
    Files.writeString(folder.resolve("events.csv"), "px,py\n3,4\n");
    assertThat(logOf(() -> open("events.csv", "")))
        .singleElement()
        .asString()
        .startsWith("INFO")
        .contains("only on request");
    assertThat(logOf(() -> open("events.csv", "branches=\"px\""))).isEmpty();
    assertThat(logOf(() -> open("events.csv", "branches=\"px\", rebin=\"2\"")))
        .singleElement()
        .asString()
        .startsWith("WARNING")
        .contains("rebin has no effect");
    write(Binfit.fromAida(fourMuons()), "mass.yoda");
    assertThat(logOf(() -> open("mass.yoda", "as=\"subtracted\"")))
        .singleElement()
        .asString()
        .startsWith("WARNING")
        .contains("AIDA cannot record", "as=subtracted");
  }

  @Test
  void anEfficiencyIsAFolderOfTwoHistograms() throws IOException {
    Path file =
        Files.writeString(folder.resolve("turn.csv"), "low,high,passed,trials\n0,1,1,4\n1,2,5,6\n");
    ITree opened = aida.createTreeFactory().create(file.toString(), "binfit");
    String path = DataFile.open(file).objects().get(0).path();
    IFitData data =
        Binfit.efficiency(
            (IHistogram) opened.find(path + "/passed"), (IHistogram) opened.find(path + "/trials"));
    assertThat(fits.createFitter("binfit").fit(data, "p0").fittedParameter("p0"))
        .isCloseTo(0.6, within(1e-4));
  }

  @Test
  void aMissingFileIsRefusedByNameAndOtherTypesAreNotClaimed() {
    String missing = folder.resolve("missing.root").toString();
    assertThatThrownBy(() -> aida.createTreeFactory().create(missing, "binfit"))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("missing.root");
    assertThat(Stream.of("root", "xml", "hbook", ""))
        .noneMatch(new hep.binfit.aida.internal.StoreFactory()::supportsType);
  }

  @Test
  @EnabledIfSystemProperty(named = "aida.home", matches = ".+")
  void theHostReadsTheXmlThatBinfitWrites() throws IOException {
    IHistogram1D line =
        histograms.createHistogram1D("line", "A <b> & \"c\"", new double[] {0, 1, 3, 7});
    IHistogram2D plane = histograms.createHistogram2D("plane", "", 2, 0, 2, 3, 0, 3);
    IHistogram3D box = histograms.createHistogram3D("box", "", 2, 0, 2, 3, 0, 3, 2, 0, 4);
    for (int i = 0; i < 200; i++) {
      line.fill(9 * random.nextDouble() - 1, random.nextGaussian() + 1);
      plane.fill(3 * random.nextDouble(), 4 * random.nextDouble() - 1);
      box.fill(3 * random.nextDouble(), 3 * random.nextDouble(), 4 * random.nextDouble(), 0.5);
    }
    for (IHistogram h : List.of(line, plane, box, fourMuons())) {
      Histogram written = Binfit.fromAida(h);
      Histogram read =
          Binfit.fromAida((IHistogram) readBack(written, "h" + h.allEntries() + h.dimension()));
      assertThat(read.binning()).isEqualTo(written.binning());
      assertThat(read.contents()).isEqualTo(written.contents());
      assertThat(read.sumsOfSquaredWeights())
          .containsExactly(written.sumsOfSquaredWeights(), within(1e-9));
      assertThat(read.entries()).isEqualTo(written.entries());
      assertThat(read.overflow()).isEqualTo(written.overflow());
    }
    Points points =
        Points.of(new double[] {1}, new double[] {2}, new double[] {3})
            .withErrors(new double[] {3}, new double[] {4});
    assertThat(Binfit.fromAida((IDataPointSet) readBack(points, "points")).errorAbove(0))
        .isEqualTo(4);
  }

  @Test
  @EnabledIfSystemProperty(named = "aida.home", matches = ".+")
  void aSavedFittedFunctionReadsBack() throws IOException {
    String file = folder.resolve("fit.aida").toString();
    ITree saved = aida.createTreeFactory().create(file, "xml", false, true, "");
    IFitResult result = fits.createFitter("iwls").fit(gaussian("h", 200), "g");
    aida.createFunctionFactory(saved).cloneFunction("fit", result.fittedFunction());
    saved.commit();
    saved.close();
    assertThat(((IFunction) aida.createTreeFactory().create(file, "xml").find("fit")).parameters())
        .isEqualTo(result.fittedParameters());
  }

  private ITree open(String name, String options) throws IOException {
    return aida.createTreeFactory().create(folder + "/" + name, "binfit", true, false, options);
  }

  private static double[] contents(ITree tree, String path) {
    return Binfit.fromAida((IHistogram1D) tree.find(path)).contents();
  }

  private IManagedObject readBack(Data data, String name) throws IOException {
    return aida.createTreeFactory().create(write(data, name + ".aida"), "xml").find("mass");
  }

  private String write(Data data, String name) {
    Path file = folder.resolve(name);
    OutputFormat.of(file).write(data, "mass", OutputFile.of(file, false));
    return file.toString();
  }
}
