package hep.binfit.formats.internal.root;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hep.binfit.formats.DataFile;
import hep.binfit.formats.StoredFunction;
import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.JsonDocument;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.internal.report.FunctionOptions;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Functions that ROOT 6.38 saved (see functions.py), and those of the corpus's older files. */
class SavedFitsTest {
  private static final Path FILE = Path.of("src/test/resources/root/functions.root");
  private static final Path CORPUS = Path.of(System.getProperty("binfit.corpus", "corpus"));

  @Test
  void everyFunctionIsFoundWithTheValuesThatRootReads() throws IOException {
    Document expected = expected().get("functions");
    Map<String, StoredFunction> found = functions(FILE);
    assertThat(found.keySet()).containsExactlyElementsOf(expected.keys());
    found.remove("skipping");
    found.forEach(
        (path, function) ->
            assertThat(values(function))
                .as(path)
                .containsExactly(expected.get(path).get("parameters").numbers()));
  }

  @TestFactory
  Stream<DynamicTest> everyFormulaHasTheValuesThatRootComputes() throws IOException {
    Document expected = expected();
    Map<String, StoredFunction> found = functions(FILE);
    found.remove("code");
    return found.keySet().stream()
        .map(
            path ->
                DynamicTest.dynamicTest(
                    path,
                    () -> {
                      double[] values =
                          expected.get("points").items().stream()
                              .mapToDouble(point -> value(found.get(path), point.numbers()))
                              .toArray();
                      double[] byRoot = expected.get("functions").get(path).get("values").numbers();
                      for (int i = 0; i < values.length; i++) {
                        assertThat(values[i]).isCloseTo(byRoot[i], withinPercentage(percent(path)));
                      }
                    }));
  }

  /** ROOT's Landau density is CERNLIB's rational approximation, of single precision. */
  private static double percent(String path) {
    return path.equals("landau1") ? 1e-5 : 1e-11;
  }

  private static double value(StoredFunction function, double... point) {
    Model model = Model.parse(function.model().orElseThrow());
    assertThat(model.parameterNames()).hasSameElementsAs(function.values().keySet());
    double[] values = model.parameterNames().stream().mapToDouble(function.values()::get).toArray();
    return model.value(Arrays.copyOf(point, model.dimension()), values);
  }

  @Test
  void fixedAndLimitedParametersKeepTheirSettings() {
    assertThat(FunctionOptions.orRemark(functions(FILE).get("held")))
        .isEqualTo(
            "--model '[p0]*exp(-x/[p1])+[p2]+[p3]*x' --start p0=10,p3=1 --fix p1=2.5,p2=0"
                + " --limit p0=1:100 --range 0:10");
    assertThat(FunctionOptions.orRemark(functions(FILE).get("plane")))
        .endsWith("--range 0:10,-1:5");
  }

  @Test
  void namesBecomeOnesThatAModelTakes() {
    Map<String, StoredFunction> found = functions(FILE);
    assertThat(found.get("named").model())
        .hasValue("[sigma_1]+[p_x]*x+[p_exp]*x*x+[a_b]*sin(x)+[a_b_4]/x+[p_2nd]*cos(x)");
    assertThat(found.get("swapped").model()).hasValue("[mass_GeV]+[p0]*x");
    assertThat(found.get("skipping").values()).containsOnlyKeys("p0", "p2");
  }

  @Test
  void codeHasValuesButNoFormula() {
    assertThat(FunctionOptions.orRemark(functions(FILE).get("code")))
        .isEqualTo(
            "no formula is stored, as for a function made from C++ code; offset=1.5,slope=2.5");
    assertThat(
            FormulaText.ofRoot6("[&](double* x, double* p) { return p[0]; }", List.of("p0")).text)
        .isEmpty();
  }

  @Test
  void aFormulaOfRoot5KeepsItsNamesUnlessItImpliesParameters() {
    List<String> names = List.of("n", "tau", "c", "d");
    assertThat(FormulaText.ofRoot5("[0]*exp(-x[0]/[1])", names.subList(0, 2)).text)
        .isEqualTo("[n]*exp(-x[0]/[tau])");
    assertThat(FormulaText.ofRoot5("peak+[0]*x", names).text).isEmpty();
    assertThat(FormulaText.ofRoot5("gaus+[3]", names).text).isEqualTo("gaus(0)+[p3]");
    assertThat(FormulaText.ofRoot5("expo+pol1(2)", names).names)
        .containsExactly("p0", "p1", "p2", "p3");
  }

  /** The values are those that ROOT 6.38 reads from these files. */
  @Test
  void theCorpusHasFitsFromRoot3To6() {
    assumeTrue(Files.isDirectory(CORPUS), "there is no corpus at " + CORPUS);
    Map<String, StoredFunction> spectra =
        functions(CORPUS.resolve("root/root3-objarray-fits.root"));
    assertThat(spectra).hasSize(67);
    assertThat(values(spectra.get("ptspec_chisq_deut/yslice1_12/ptfunc31")))
        .containsExactly(36.48002726594435, 0.39435966376345216);
    StoredFunction peak =
        functions(CORPUS.resolve("root/root4-nested.root")).get("zvtx_zvtx/1d/f1");
    assertThat(peak.model()).hasValue("gaus(0)");
    assertThat(values(peak))
        .containsExactly(2.615616954039573, 1.3477859686068014, 1.8752518391955595);
    assertThat(value(peak, 0.5)).isCloseTo(2.3615224178730587, withinPercentage(1e-11));
    assertThat(value(spectra.get("ptspec_chisq_deut/yslice1_12/ptfunc31"), 0.5))
        .isCloseTo(33.08791610384043, withinPercentage(1e-11));
    assertThat(functions(CORPUS.resolve("root/cms-hgg-2011.root")).values())
        .hasSize(4)
        .allMatch(function -> function.model().isEmpty());
    assertThat(values(functions(CORPUS.resolve("root/canvas.root")).get("c1/Graph/pol1")))
        .containsExactly(1.0000000000000004, 0.49999999999999983);
  }

  private static Document expected() throws IOException {
    return JsonDocument.read(
        new Text(Source.of(FILE.resolveSibling("functions.json")), TextOptions.NONE));
  }

  private static double[] values(StoredFunction function) {
    return function.values().values().stream().mapToDouble(value -> value).toArray();
  }

  private static Map<String, StoredFunction> functions(Path path) {
    Map<String, StoredFunction> found = new LinkedHashMap<>();
    try (DataFile file = DataFile.open(path)) {
      for (StoredObject object : file.objects()) {
        for (StoredFunction function : file.functions(object)) {
          found.put(
              object.path() + (object.kind() == Kind.OTHER ? "" : "/" + function.name()), function);
        }
      }
    }
    return found;
  }
}
