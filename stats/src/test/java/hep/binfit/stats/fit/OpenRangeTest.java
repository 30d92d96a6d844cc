package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Samples without a range. Expected values are the closed forms of maximum likelihood. */
class OpenRangeTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Fitter FITTER = Fitter.withDefaults();
  private static final Model GAUSSIAN = Model.parse("g");
  private static final Model DECAY = Model.parse("e");

  private final Random random = new Random(7);

  static Stream<Model> gaussians() {
    return Stream.of(
        GAUSSIAN,
        Model.parse("a*exp(-0.5*((x-m)/s)^2)"),
        Model.of(
            "own",
            1,
            List.of("a", "m", "s"),
            (x, p) -> p[0] * Math.exp(-0.5 * Math.pow((x[0] - p[1]) / p[2], 2))));
  }

  @ParameterizedTest
  @MethodSource("gaussians")
  void aGaussianGetsTheMomentsOfItsEvents(Model model) {
    for (int toy = 0; toy < 10; toy++) {
      double[] x = draw(20, () -> 3 + random.nextGaussian());
      FitResult fit = FITTER.fit(Sample.of(x), model);
      assertThat(fit.rangeUsed().intervals(0)).containsExactly(Interval.ALL);
      assertThat(codes(fit)).doesNotContain("range-from-sample");
      assertThat(fit.values()[1]).isCloseTo(mean(x), within(1e-4));
      assertThat(Math.abs(fit.values()[2])).isCloseTo(rms(x), within(1e-4));
      assertThat(fit.parameters().get(2).error())
          .isCloseTo(rms(x) / Math.sqrt(40), withinPercentage(0.2));
      assertThat(fit.yields().get(0).value()).isCloseTo(20, within(1e-3));
      assertThat(fit.yields().get(0).error()).isCloseTo(Math.sqrt(20), withinPercentage(0.2));
    }
  }

  /**
   * The variance about the mean is chi-square with 19 degrees of freedom, whose median is 18.338,
   * over 20.
   */
  @Test
  void theWidthOfTwentyEventsIsNotInflated() {
    List<FitResult> fits =
        Stream.generate(() -> FITTER.fit(Sample.of(draw(20, random::nextGaussian)), GAUSSIAN))
            .limit(2001)
            .toList();
    double[] widths = fits.stream().mapToDouble(fit -> fit.values()[2]).sorted().toArray();
    assertThat(widths[1000]).isCloseTo(Math.sqrt(18.338 / 20), withinPercentage(1));
    assertThat(fits).allMatch(FitResult::isValid);
    assertThat(fits.stream().filter(fit -> !fit.warnings().isEmpty()).count()).isLessThan(20);
  }

  @Test
  void infiniteEndsAreMissingOnes() {
    Sample sample = Sample.of(draw(20, random::nextGaussian));
    assertThat(FITTER.withRange(-INFINITY, INFINITY).fit(sample, GAUSSIAN).values())
        .containsExactly(FITTER.fit(sample, GAUSSIAN).values());
  }

  @Test
  void weightsGiveWeightedMoments() {
    double[] x = draw(30, random::nextGaussian);
    double[] w = draw(30, () -> 100 + 200 * random.nextDouble());
    FitResult fit = FITTER.fit(Sample.of(x).withWeights(w), GAUSSIAN);
    double sum = Arrays.stream(w).sum();
    assertThat(fit.values()[1])
        .isCloseTo(IntStream.range(0, 30).mapToDouble(i -> w[i] * x[i]).sum() / sum, within(1e-4));
    assertThat(fit.yields().get(0).value()).isCloseTo(sum, withinPercentage(0.01));
  }

  @Test
  void aLifetimeFromZeroIsTheMean() {
    double[] t = draw(20, () -> 2 * decayTime());
    FitResult given = FITTER.withRange(0, INFINITY).fit(Sample.of(t), DECAY);
    assertThat(-1 / given.values()[1]).isCloseTo(mean(t), withinPercentage(0.01));
    assertThat(given.warnings()).isEmpty();

    FitResult guessed = FITTER.fit(Sample.of(t), Model.parse("a*exp(-x/tau)"));
    assertThat(guessed.values()[1]).isCloseTo(mean(t), withinPercentage(0.01));
    assertThat(guessed.rangeUsed()).isEqualTo(Range.of(0, INFINITY));
    assertThat(codes(guessed)).containsExactly("range-from-sample");
  }

  @Test
  void aThresholdIsTheFirstEvent() {
    double[] x = draw(200, () -> 100 + decayTime());
    double first = Arrays.stream(x).min().orElseThrow();
    FitResult decay = FITTER.fit(Sample.of(x), DECAY);
    assertThat(decay.rangeUsed()).isEqualTo(Range.of(first, INFINITY));
    assertThat(-1 / decay.values()[1]).isCloseTo(mean(x) - first, withinPercentage(0.01));
    assertThat(codes(decay)).containsExactly("range-from-sample");

    // Hill's estimator.
    double logarithm =
        Arrays.stream(x).map(value -> Math.log(value / first)).average().orElseThrow();
    assertThat(FITTER.fit(Sample.of(x), Model.parse("powerlaw")).values()[1])
        .isCloseTo(-1 - 1 / logarithm, withinPercentage(0.01));
  }

  @Test
  void aCutIsNoticed() {
    double[] x =
        DoubleStream.generate(random::nextGaussian)
            .filter(value -> value < 1)
            .limit(1000)
            .toArray();
    FitResult fit = FITTER.fit(Sample.of(x), GAUSSIAN);
    assertThat(fit.rangeUsed())
        .isEqualTo(Range.of(-INFINITY, Arrays.stream(x).max().orElseThrow()));
    assertThat(codes(fit)).containsExactly("range-from-sample");
    assertThat(fit.values()[2]).isCloseTo(1, within(3 * fit.parameters().get(2).error()));
  }

  @Test
  void aFlatBackgroundNeedsBothEndsEvenIfItStartsAtZero() {
    Sample sample = Sample.of(draw(100, random::nextGaussian));
    FitResult fit =
        FITTER.withLimit("p0", 0, INFINITY).withStart("p0", 0).fit(sample, Model.parse("g+p0"));
    assertThat(fit.rangeUsed()).isEqualTo(fit.range());
    assertThat(codes(fit)).contains("range-from-sample");
  }

  @Test
  void eachAxisIsOpenedByItself() {
    double[] x = draw(40, random::nextGaussian);
    double[] y = draw(40, () -> 5 + 2 * random.nextGaussian());
    FitResult both = FITTER.fit(Sample.ofColumns(x, y), Model.parse("g2"));
    assertThat(both.parameter("sigmaX").value()).isCloseTo(rms(x), within(1e-4));
    assertThat(both.parameter("sigmaY").value()).isCloseTo(rms(y), within(2e-4));

    FitResult one = FITTER.fit(Sample.ofColumns(x, y), GAUSSIAN);
    assertThat(one.values()[2]).isCloseTo(rms(x), within(1e-4));
    assertThat(one.rangeUsed().intervals(1)).isEqualTo(one.range().intervals(1));
  }

  @Test
  void aProfileIsOfTheOpenLikelihood() {
    double[] x = draw(20, random::nextGaussian);
    // 20 ln(1 + d^2 / rms^2) = 1
    assertThat(FITTER.fit(Sample.of(x), GAUSSIAN).profile("mean").upper())
        .isCloseTo(rms(x) * Math.sqrt(Math.expm1(1.0 / 20)), withinPercentage(0.1));
  }

  private double decayTime() {
    return -Math.log(random.nextDouble());
  }

  private static double[] draw(int events, DoubleSupplier source) {
    return DoubleStream.generate(source).limit(events).toArray();
  }

  private static double mean(double[] x) {
    return Arrays.stream(x).average().orElseThrow();
  }

  private static double rms(double[] x) {
    double mean = mean(x);
    return Math.sqrt(
        mean(Arrays.stream(x).map(value -> (value - mean) * (value - mean)).toArray()));
  }

  private static List<String> codes(FitResult fit) {
    return fit.warnings().stream().map(Warning::code).toList();
  }
}
