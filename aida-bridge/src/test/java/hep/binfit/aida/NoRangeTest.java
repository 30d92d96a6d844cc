package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.aida.ICloud1D;
import hep.aida.IFitData;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IModelFunction;
import hep.aida.IRangeSet;
import hep.aida.ITuple;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Simulated events with no range, or an open one. Expected values are maximum likelihood's. */
class NoRangeTest extends HostTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final IFitter fitter = fits.createFitter("unbinned");

  @Test
  void everyWayToGiveNoRangeFindsTheMoments() {
    double[] x = random.doubles(20).map(u -> 3 + random.nextGaussian()).toArray();
    double mean = DoubleStream.of(x).sum() / 20;
    double rms = Math.sqrt(DoubleStream.of(x).map(v -> (v - mean) * (v - mean)).sum() / 20);
    ITuple tuple = aida.createTupleFactory(tree).create("tuple", "", "double x");
    for (double value : x) {
      tuple.fill(0, value);
      tuple.addRow();
    }
    IFitData ofTuple = fits.createFitData();
    ofTuple.createConnection(tuple, new String[] {"x"});
    for (IFitResult result :
        List.of(
            fitter.fit(cloud(x), "g"),
            fitter.fit(cloud(x), functions.createFunctionByName("f", "g")),
            fitter.fit(cloud(x), "g", "range=\"(,)\""),
            fitter.fit(connected(x, -INFINITY, INFINITY), "g"),
            fitter.fit(connected(x, 2.5, 3.5), "g", "range=\"(,)\""),
            fitter.fit(ofTuple, "g"))) {
      assertThat(result.fittedParameter("mean")).isCloseTo(mean, within(1e-3));
      assertThat(result.fittedParameter("sigma")).isCloseTo(rms, within(1e-3));
      assertThat(Binfit.details(result).yields().get(0).value()).isCloseTo(20, within(1e-2));
      assertThat(result.fittedFunction().value(new double[] {mean}))
          .isCloseTo(20 / (rms * Math.sqrt(2 * Math.PI)), withinPercentage(0.1));
      assertThat(Binfit.details(result).rangeUsed()).isEqualTo(Range.of(-INFINITY, INFINITY));
      assertThat(Binfit.warnings(result)).isEmpty();
    }
  }

  @Test
  void aLifetimeFromZeroIsTheMean() {
    double[] t = random.doubles(20).map(u -> -2 * Math.log(u)).toArray();
    double mean = DoubleStream.of(t).sum() / 20;
    IFitResult guessed = fitter.fit(cloud(t), "e");
    IFitResult given = fitter.fit(cloud(t), "e", "range=\"(0,)\"");
    for (IFitResult result : List.of(guessed, given, fitter.fit(connected(t, 0, INFINITY), "e"))) {
      assertThat(-1 / result.fittedParameter("exponent")).isCloseTo(mean, withinPercentage(0.1));
      assertThat(Binfit.details(result).yields().get(0).value()).isCloseTo(20, within(1e-2));
      assertThat(result.fittedFunction().value(new double[] {0}))
          .isCloseTo(20 / mean, withinPercentage(0.1));
      assertThat(Binfit.errorBand(result, 10).size()).isEqualTo(10);
    }
    assertThat(Binfit.warnings(given)).isEmpty();
    assertThat(Binfit.warnings(guessed))
        .extracting(Warning::code)
        .containsExactly("range-from-sample");
  }

  @Test
  @EnabledIfSystemProperty(named = "aida.home", matches = ".+")
  void theFittedFunctionIsNormalisedOverTheRangeThatTheFitUsed() {
    double[] t = random.doubles(20).map(u -> -2 * Math.log(u)).toArray();
    IFunction fitted = fitter.fit(cloud(t), "e").fittedFunction();
    IRangeSet range = ((IModelFunction) fitted).normalizationRange(0);
    assertThat(range.lowerBounds()).containsExactly(0);
    assertThat(range.upperBounds()).containsExactly(INFINITY);
  }

  @Test
  @EnabledIfSystemProperty(named = "aida.home", matches = ".+")
  void theMedianWidthOfTwentyEventsIsThatOfUml() {
    // With no range the uml of JAIDA 3.4 gives NaN, and that of 2005 has a wrong gradient.
    IFitter uml = fits.createFitter("uml");
    uml.setUseFunctionGradient(false);
    List<IFitResult> ours = new ArrayList<>();
    List<IFitResult> theirs = new ArrayList<>();
    for (int toy = 0; toy < 500; toy++) {
      ICloud1D cloud = cloud(DoubleStream.generate(random::nextGaussian).limit(20).toArray());
      IFitResult result = fitter.fit(cloud, "g");
      assertThat(result.isValid()).isTrue();
      IFitResult stock = uml.fit(cloud, "g", "range=\"(-10,10)\"");
      // On the narrowest samples uml does not converge, and returns its start value.
      if (stock.fitStatus() == result.fitStatus()) {
        ours.add(result);
        theirs.add(stock);
      }
    }
    assertThat(theirs).hasSizeGreaterThan(450);
    assertThat(medianWidth(ours)).isCloseTo(medianWidth(theirs), withinPercentage(1));
  }

  private static double medianWidth(List<IFitResult> results) {
    return results.stream()
        .mapToDouble(result -> Math.abs(result.fittedParameter("sigma")))
        .sorted()
        .toArray()[results.size() / 2];
  }

  private static ICloud1D cloud(double[] x) {
    return (ICloud1D) Binfit.toAida("cloud", Sample.of(x));
  }

  private IFitData connected(double[] x, double lower, double upper) {
    IFitData data = fits.createFitData();
    data.create1DConnection(cloud(x));
    data.range(0).excludeAll();
    data.range(0).include(lower, upper);
    return data;
  }
}
