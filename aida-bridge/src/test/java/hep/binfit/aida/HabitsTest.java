package hep.binfit.aida;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitFactory;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.ref.fitter.FitResult;
import hep.aida.ref.fitter.Fitter;
import hep.aida.ref.fitter.fitdata.FitData;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What programs written for JAIDA do beyond AIDA's interfaces: casts, and options that it ignores.
 */
class HabitsTest extends HostTest {
  private final IFitFactory stock = ((BinfitAnalysisFactory) aida).host().createFitFactory();

  @Test
  void aResultIsJaidasAndPrintsItself() {
    FitResult result = (FitResult) fits.createFitter("bakercousins").fit(fourMuons(), "g+p0");
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      result.printResult();
    } finally {
      System.setOut(console);
    }
    assertThat(printed.toString(UTF_8)).contains("bakercousins", "mean", "90.1");
    assertThat(Binfit.details(result).yields().get(0).value()).isCloseTo(22.245, within(0.01));
    assertIsFourMuonFit(result);
  }

  @ParameterizedTest
  @ValueSource(strings = {"chi2", "neyman"})
  void aFitterIsJaidasWithItsExtraOverload(String method) {
    Fitter fitter = (Fitter) fits.createFitter(method);
    IDataPointSet set =
        Binfit.toAida(
            "set",
            Points.of(new double[] {0, 1, 2}, new double[] {1, 3, 5}, new double[] {1, 1, 1}));
    IFunction line = functions.createFunctionByName("line", "p1");
    fitter.fitParameterSettings("p0").setFixed(true);
    // With the intercept at 3, the slope is sum x (y - 3) / sum x^2.
    assertThat(fitter.fit(set, line, new double[] {3, 1}).fittedParameters())
        .containsExactly(new double[] {3, 0.8}, within(1e-3));
    assertThatThrownBy(() -> fitter.fit(set, line, new double[] {3}))
        .hasMessageContaining("wrong number of parameters");
  }

  @Test
  @EnabledIfSystemProperty(named = "aida.home", matches = ".+")
  void aStockFitterGivesItsOptimizer() {
    assumeTrue(Stream.of(Fitter.class.getMethods()).anyMatch(m -> m.getName().equals("optimizer")));
    Fitter fitter = (Fitter) fits.createFitter("bakercousins");
    assertThatThrownBy(fitter::optimizer).hasMessageContaining("no IOptimizer");
    fitter.setFitMethod("chi2");
    assertThat(fitter.optimizer()).hasSameClassAs(((Fitter) stock.createFitter()).optimizer());
  }

  @Test
  void fitDataAreJaidasAndServeBothFitters() {
    assumeTrue(hasClass("hep.aida.ref.fitter.fitdata.FitData"));
    FitData data = (FitData) fits.createFitData();
    data.create1DConnection(fourMuons());
    assertIsFourMuonFit(fits.createFitter("bakercousins").fit(data, "g+p0"));
    assertThat(data.dataIterator().entries()).as("the bins that are not empty").isEqualTo(17);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void fitDataRememberWhetherOrNotTheHostHasTheClass(boolean castable) {
    assumeTrue(!castable || hasClass("hep.aida.ref.fitter.fitdata.FitData"));
    IFitData data = SourceCopy.keptBeside(stock.createFitData(), castable);
    data.create1DConnection(fourMuons());
    assertIsFourMuonFit(fits.createFitter("iwls").fit(data, "g+p0"));
    IHistogram2D plane = histograms.createHistogram2D("plane", "", 2, 0, 1, 3, 0, 1);
    data.create2DConnection(plane, 1, 0);
    assertThat(SourceCopy.keptBy(data))
        .isInstanceOfSatisfying(
            Histogram.class, copy -> assertThat(copy.binning().axis(0).bins()).isEqualTo(3));
    assertThat(data.dataDescription()).isEqualTo("IHistogram2D plane");
    assertThat(List.of(data)).contains(data);
    data.reset();
    assertThat(SourceCopy.keptBy(data)).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"v", "-v", "v q", "printLevel=2; noClone=false", "jminuit.strategy=2"})
  void optionsThatJaidaPassesOverAreReported(String options) {
    assertThat(stock.createFitter("chi2", "", options).fitMethodName()).isEqualTo("chi2");
    IFitter switched = fits.createFitter("chi2", "", options);
    switched.setFitMethod("bakercousins");
    for (IFitResult result :
        List.of(
            fits.createFitter("bakercousins", "", options).fit(fourMuons(), "g+p0"),
            switched.fit(fourMuons(), "g+p0"),
            fits.createFitter("iwls").fit(fourMuons(), "g+p0", "range=\"(0,200)\", " + options))) {
      assertIsFourMuonFit(result);
      assertThat(Binfit.warnings(result))
          .extracting(Warning::code)
          .containsOnlyOnce("option-ignored");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"samplng=center", "sampling center", "noclon=true"})
  void aMistypedOptionIsStillRefused(String options) {
    assertThatThrownBy(() -> fits.createFitter("bakercousins", "", options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("unknown option");
  }

  @Test
  void everyEngineOfTheHostIsAccepted() {
    for (String engine : new String[] {"", "JMinuit", "binfit"}) {
      IFitter fitter = fits.createFitter("bakercousins", engine, "");
      fitter.setEngine(engine);
      IHistogram1D h = fourMuons();
      assertIsFourMuonFit(fitter.fit(h, "g+p0", ""));
    }
    assertThatThrownBy(() -> fits.createFitter("bakercousins", "simplex"))
        .hasMessageContaining("simplex");
  }
}
