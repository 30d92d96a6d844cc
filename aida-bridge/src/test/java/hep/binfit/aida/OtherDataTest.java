package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.aida.ICloud1D;
import hep.aida.ICloud2D;
import hep.aida.ICloud3D;
import hep.aida.IDataPointSet;
import hep.aida.IEvaluator;
import hep.aida.IFitData;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram;
import hep.aida.IHistogram1D;
import hep.aida.IHistogram2D;
import hep.aida.IHistogram3D;
import hep.aida.IProfile1D;
import hep.aida.IProfile2D;
import hep.aida.ITuple;
import hep.aida.ITupleFactory;
import hep.aida.ext.IExtFitter;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of data but the one-dimensional histogram. Expected values are closed forms. */
class OtherDataTest extends HostTest {
  private static final String WIDE = "range=\"(-20,20)\"";

  private final IFitter fitter = fits.createFitter("binfit");

  @Test
  void twoDimensionsFitInEitherOrderOfTheAxes() {
    IHistogram2D h = histograms.createHistogram2D("h", "", 20, 0, 20, 15, -6, 9);
    IntStream.range(0, 4000)
        .forEach(i -> h.fill(10 + 2 * random.nextGaussian(), 1 + random.nextGaussian()));
    double[] p = fitter.fit(h, "g2").fittedParameters();
    assertThat(Arrays.copyOfRange(p, 1, 5))
        .containsExactly(new double[] {10, 2, 1, 1}, within(0.1));

    IFitData swapped = fits.createFitData();
    swapped.create2DConnection(h, 1, 0);
    assertThat(fitter.fit(swapped, functions.createFunctionByName("f", "g2")).fittedParameters())
        .containsExactly(new double[] {p[0], p[3], p[4], p[1], p[2]}, within(1e-3));
    assertThat(fitter.fit(h, "g2", "range=\"(5,15)\", rangeY=\"(-2,4)\"").ndf())
        .isEqualTo(10 * 6 - 5);
  }

  @Test
  void threeDimensionsFitInAnyOrderOfTheAxes() {
    IHistogram3D h = histograms.createHistogram3D("h", "", 2, 0, 2, 3, 0, 3, 4, 0, 4);
    // Each bin holds its centre's 2 x + 4 y + 6 z.
    for (int i = 0; i < 24; i++) {
      double[] at = {i / 12 + 0.5, i / 4 % 3 + 0.5, i % 4 + 0.5};
      IntStream.range(0, (int) (2 * at[0] + 4 * at[1] + 6 * at[2]))
          .forEach(k -> h.fill(at[0], at[1], at[2]));
    }
    IFunction f =
        functions.createFunctionFromScript("f", 3, "a*x[0]+b*x[1]+c*x[2]", "a,b,c", "plane");
    assertThat(fitter.fit(h, f).fittedParameters())
        .containsExactly(new double[] {2, 4, 6}, within(1e-3));
    IFitData turned = fits.createFitData();
    turned.create3DConnection(h, 1, 2, 0);
    assertThat(fitter.fit(turned, "a*x+b*y+c*z").fittedParameters())
        .containsExactly(new double[] {6, 2, 4}, within(1e-3));
  }

  @Test
  void cloudsAndTuplesGiveTheirWeightedMoments() {
    ICloud1D cloud = histograms.createCloud1D("cloud", "", -1);
    ITupleFactory tuples = aida.createTupleFactory(tree);
    ITuple tuple = tuples.create("tuple", "", "double w, double m");
    // With their weights these have the mean 1 and the variance 1.75; without, 0.75 and 2.1875.
    for (double[] event : new double[][] {{-1, 1}, {0, 2}, {1, 3}, {3, 2}}) {
      cloud.fill(event[0], event[1]);
      tuple.fill(0, event[1]);
      tuple.fill(1, event[0]);
      tuple.addRow();
    }
    IFitData data = fits.createFitData();
    assertMoments(fits.createFitter("unbinned").fit(cloud, "g", WIDE), 8, 1, 1.75);
    data.create1DConnection(cloud);
    assertMoments(fitter.fit(data, "g", WIDE), 8, 1, 1.75);
    data.createConnection(tuple, new String[] {"w", "m"});
    assertMoments(fitter.fit(data, "g", WIDE + ", weight=0"), 8, 1, 1.75);
    data.createConnection(tuple, new IEvaluator[] {tuples.createEvaluator("m")});
    assertMoments(fitter.fit(data, "g", WIDE), 4, 0.75, 2.1875);
  }

  private static void assertMoments(
      IFitResult result, double events, double mean, double variance) {
    assertThat(Binfit.details(result).yields().get(0).value()).isCloseTo(events, within(1e-3));
    assertThat(result.fittedParameter("mean")).isCloseTo(mean, within(1e-3));
    assertThat(result.fittedParameter("sigma")).isCloseTo(Math.sqrt(variance), within(1e-3));
    assertThat(result.quality()).isNaN();
  }

  @Test
  void cloudsOfTwoAndThreeDimensionsFit() {
    ICloud2D plane = histograms.createCloud2D("plane", "", -1);
    ICloud3D box = histograms.createCloud3D("box", "", -1);
    for (int i = 0; i < 40; i++) {
      plane.fill(i % 2 == 0 ? 2 : 4, i % 4 < 2 ? -3 : 1);
      box.fill(random.nextDouble(), 2 * random.nextDouble(), 4 * random.nextDouble());
    }
    double[] p = fitter.fit(plane, "g2", WIDE + ", rangeY=\"(-20,20)\"").fittedParameters();
    assertThat(Arrays.copyOfRange(p, 1, 5))
        .containsExactly(new double[] {3, 1, -1, 2}, within(1e-3));
    assertThat(
            fitter.fit(box, "p0", "range=(0,1), rangeY=(0,2), rangeZ=(0,4)").fittedParameter("p0"))
        .isCloseTo(5, within(1e-3));
  }

  @Test
  void aConvertedCloudIsFittedAsItsHistogram() {
    ICloud1D cloud = histograms.createCloud1D("cloud", "", -1);
    IntStream.range(0, 500).forEach(i -> cloud.fill(random.nextGaussian()));
    cloud.convertToHistogram();
    assertThat(fitter.fit(cloud, "g").fittedParameters())
        .isEqualTo(fitter.fit(cloud.histogram(), "g").fittedParameters());
    assertThatThrownBy(() -> fits.createFitter("unbinned").fit(cloud, "g"))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void everyOverloadForPointSetsGivesTheWeightedMean() {
    IDataPointSet set =
        Binfit.toAida(
            "set",
            Points.of(
                new double[] {0, 1, 2, 3}, new double[] {1, 6, 99, 1}, new double[] {1, 2, 0, 1}));
    IFunction f = functions.createFunctionByName("f", "p0");
    IFitData data = fits.createFitData();
    data.create1DConnection(set, 0, 1);
    double[] start = {2};
    for (IFitResult result :
        List.of(
            fitter.fit(set, f),
            fitter.fit(set, f, WIDE),
            fitter.fit(set, "p0"),
            fitter.fit(set, "p0", WIDE),
            fitter.fit(set, "p0", start),
            fitter.fit(set, "p0", start, WIDE),
            fitter.fit(data, "p0"),
            ((IExtFitter) fitter).fit(set, "p0", WIDE, null))) {
      assertThat(result.fittedParameter("p0")).isCloseTo(3.5 / 2.25, within(1e-6));
      assertThat(result.errors()[0]).isCloseTo(1 / 1.5, within(1e-6));
      assertThat(result.ndf()).isEqualTo(2);
    }
    assertThatThrownBy(() -> ((IExtFitter) fitter).fit(set, "p0", WIDE, new double[4][4]))
        .hasMessageContaining("setSystematics");
  }

  @Test
  void aMethodForCountsFitsPointsByLeastSquaresAndSaysSo() {
    IDataPointSet set =
        Binfit.toAida(
            "set", Points.of(new double[] {0, 1}, new double[] {1, 3}, new double[] {1, 1}));
    IFitResult result = fits.createFitter("bakercousins").fit(set, "p0");
    assertThat(result.fittedParameter("p0")).isCloseTo(2, within(1e-6));
    assertThat(Binfit.warnings(result)).extracting(Warning::code).contains("least-squares");
    assertThat(Binfit.warnings(fits.createFitter("quasi").fit(set, "p0", "pValue=calibrated")))
        .extracting(Warning::code)
        .containsExactly("least-squares", "option-ignored");
  }

  @Test
  void ratiosAreNotTakenForSumsOfWeightsWithoutAWord() {
    // What divide makes of 80, 40 and 0 over 100, 50 and 0.
    Histogram ratio = Histogram.of(Axis.uniform(3, 0, 3), 0.8, 0.8, 0).withBinEntries(80, 40, 0);
    IFitResult result =
        fitter.fit(Binfit.toAida("ratio", ratio.withSumsOfSquaredWeights(0.0144, 0.0288, 0)), "p0");
    assertThat(result.fittedParameter("p0")).isCloseTo(0.8, within(1e-6));
    assertThat(Binfit.warnings(result)).extracting(Warning::code).contains("ratio");

    IHistogram binomial =
        Binfit.toAida("binomial", ratio.withSumsOfSquaredWeights(0.0016, 0.0032, 0));
    assertThat(Binfit.warnings(fitter.fit(binomial, "p0")))
        .extracting(Warning::code)
        .contains("ambiguous-contents");
    IHistogram1D scaled = counts("scaled", 0, 2, 30, 50);
    scaled.scale(1e-9);
    assertThat(Binfit.warnings(fitter.fit(scaled, "p0")))
        .extracting(Warning::code)
        .doesNotContain("ratio", "ambiguous-contents");
  }

  @Test
  void profilesAreMeansWithErrorsAndTheirEmptyBinsDoNotCount() {
    IProfile1D line = histograms.createProfile1D("line", "", 5, 0, 5);
    IProfile2D plane = histograms.createProfile2D("plane", "", 4, 0, 4, 2, 0, 2);
    for (int i = 0; i < 16; i++) {
      double x = i / 4 + 0.5;
      double y = i / 2 % 2 + 0.5;
      line.fill(x, 3 + 2 * x + (i % 2 - 0.5));
      plane.fill(x, y, 2 * x + 5 * y + (i % 2 - 0.5));
    }
    IFitResult result = fitter.fit(line, "p1");
    assertThat(result.fittedParameters()).containsExactly(new double[] {3, 2}, within(1e-6));
    assertThat(result.ndf()).isEqualTo(2);
    // Each mean has the error 0.5 / sqrt(4), and the four centres have a sum of squares of 5.
    assertThat(result.errors()[1]).isCloseTo(0.25 / Math.sqrt(5), within(1e-6));
    assertThat(Binfit.fromAida(plane).error(0)).isCloseTo(0.5 / Math.sqrt(2), within(1e-6));
    IFitData swapped = fits.createFitData();
    swapped.create2DConnection(plane, 1, 0);
    assertThat(fitter.fit(swapped, "a*x+b*y").fittedParameters())
        .containsExactly(new double[] {5, 2}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bakercousins", "iwls"})
  void anEfficiencyIsBinomial(String method) {
    IHistogram1D passed = counts("passed", 0, 4, 0, 0, 20, 10);
    IHistogram1D trials = counts("trials", 0, 4, 5, 0, 20, 15);
    IFitResult result = fits.createFitter(method).fit(Binfit.efficiency(passed, trials), "p0");
    assertThat(result.fittedParameter("p0")).isCloseTo(0.75, within(1e-4));
    assertThat(result.errors()[0]).isCloseTo(Math.sqrt(0.75 * 0.25 / 40), within(1e-4));
    assertThat(result.ndf()).isEqualTo(2);
    assertThatThrownBy(() -> fits.createFitter("chi2").fit(Binfit.efficiency(passed, trials), "p0"))
        .hasMessageContaining("only binfit's methods");
  }

  @Test
  void templatesAddToEachOtherAndToFunctions() {
    IHistogram1D signal = counts("signal", 0, 4, 0, 10, 30, 0);
    IHistogram1D background = counts("background", 0, 4, 40, 30, 20, 10);
    IHistogram1D data = counts("data", 0, 4, 87, 72, 62, 27);
    IFunction model =
        Binfit.sum(
            Binfit.template("s", signal),
            Binfit.template("b", background),
            functions.createFunctionByName("flat", "p0"));
    IFitResult result = fits.createFitter("liwls").fit(data, model);
    assertThat(result.fittedParameterNames()).containsExactly("s", "b", "p0");
    assertThat(result.fittedParameters()).containsExactly(new double[] {0.5, 2, 7}, within(1e-4));
    assertThat(result.fittedFunction().value(new double[] {2.5})).isCloseTo(62, within(1e-3));
  }

  @Test
  void aCommonSystematicAddsInQuadrature() {
    IFitter linear = fits.createFitter("liwls");
    Binfit.setSystematics(linear, new double[][] {{9, 9}, {9, 9}});
    IHistogram1D h = counts("h", 0, 2, 30, 34);
    assertThat(linear.fit(h, "p0").errors()[0]).isCloseTo(Math.sqrt(32.0 / 2 + 9), within(1e-3));
    assertThatThrownBy(() -> linear.setFitMethod("chi2")).hasMessageContaining("systematic");
    Binfit.setSystematics(linear, null);
    assertThat(linear.fit(h, "p0").errors()[0]).isCloseTo(4, within(1e-3));
  }

  @Test
  void errorBarsAndTheErrorBandArePointSets() {
    IHistogram1D h = counts("h", 0, 4, 0, 4, 8, 4);
    // Garwood's upper end for 0 is -ln(0.158655); Almeida's is (sqrt(2) + 1)^2 / 4.
    assertThat(Binfit.errorBars(h).point(0).coordinate(1).errorPlus())
        .isCloseTo(1.84102, within(1e-5));
    assertThat(Binfit.errorBars(h, "almeida").point(0).coordinate(1).errorPlus())
        .isCloseTo(1.45711, within(1e-5));
    // Clopper and Pearson's upper end for 0 of n is 1 - 0.158655^(1/n).
    assertThat(
            Binfit.errorBars(h, counts("trials", 0, 4, 2, 9, 9, 9))
                .point(0)
                .coordinate(1)
                .errorPlus())
        .isCloseTo(1 - Math.sqrt(0.158655), within(1e-5));

    IDataPointSet band = Binfit.errorBand(fitter.fit(h, "p0", "range=\"(2,)\""), 3);
    assertThat(IntStream.range(0, band.size()).mapToObj(i -> band.point(i).coordinate(0).value()))
        .containsExactly(2.0, 3.0, 4.0);
    assertThat(band.point(1).coordinate(1).value()).isCloseTo(6, within(1e-4));
    assertThat(band.point(1).coordinate(1).errorMinus()).isCloseTo(Math.sqrt(12) / 2, within(1e-4));
  }
}
