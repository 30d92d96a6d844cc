package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.model.Model;
import java.util.concurrent.CancellationException;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** Bad input gets one message that names the cause. */
class RefusalTest {
  private static final Axis AXIS = Axis.uniform(4, 0, 4);
  private static final Histogram COUNTS = Histogram.of(AXIS, 3, 9, 8, 2);
  private static final Model LINE = Model.parse("p1");
  private static final Fitter FITTER = Fitter.withDefaults();

  @Test
  void badContents() {
    refuses(
        () -> FITTER.fit(Histogram.of(AXIS, 1, Double.NaN, 1, 1), LINE),
        "bin 1 (1 to 2) has the content NaN");
    refuses(() -> FITTER.fit(Histogram.of(AXIS, 1, 2, -1, 1), LINE), "negative count -1");
    refuses(() -> FITTER.fit(Histogram.of(AXIS, 0, 0, 0, 0), LINE), "the histogram is empty");
    refuses(
        () -> FITTER.fit(COUNTS.withSumsOfSquaredWeights(1, 0, 1, 1), LINE),
        "sum of squared weights 0");
    refuses(() -> FITTER.fit(Sample.of(1, Double.POSITIVE_INFINITY, 2), LINE), "event 1");
    refuses(
        () -> FITTER.fit(Points.of(new double[] {1, 2}, new double[2], new double[2]), LINE),
        "the points have no errors");
  }

  @Test
  void aBadBinOutsideTheRangeDoesNotMatter() {
    assertThat(FITTER.withRange(1, 4).fit(Histogram.of(AXIS, Double.NaN, 5, 6, 7), LINE).binsUsed())
        .isEqualTo(3);
  }

  @Test
  void badRanges() {
    refuses(() -> FITTER.withRange(3, 1), "the lower one first");
    refuses(() -> FITTER.withRange(7, 9).fit(COUNTS, LINE), "holds no bin's centre");
    refuses(
        () -> FITTER.fit(COUNTS, Model.parse("g+p1")),
        "5 free parameters, but the fit has only 4 bins");
    refuses(() -> FITTER.fit(COUNTS, Model.parse("g2")), "2-dimensional");
  }

  @Test
  void mistypedNames() {
    refuses(() -> FitMethod.parse("bakercusins"), "did you mean 'bakercousins'?");
    refuses(
        () -> FITTER.withFixed("sigam", 1).fit(COUNTS, Model.parse("g")), "did you mean 'sigma'?");
    refuses(() -> FitMethod.parse("chi2"), "is neyman");
    refuses(() -> FitMethod.parse("bml"), "is bakercousins");
    assertThat(FitMethod.parse("Baker-Cousins")).isEqualTo(FitMethod.BAKER_COUSINS);
    assertThat(FitMethod.parse("CHI2_P")).isEqualTo(FitMethod.ALMEIDA);
  }

  @Test
  void contradictorySettings() {
    refuses(
        () -> FITTER.withLimit("p0", 0, 1).withStart("p0", 2).fit(COUNTS, LINE),
        "outside its limits");
    refuses(() -> FITTER.withTie("p0", "p0"), "itself");
    refuses(() -> FITTER.withFixed("sigma", 0).fit(COUNTS, Model.parse("g")), "no width");
    refuses(() -> FITTER.withLimit("p0", 1, 1), "leave no room");
    refuses(() -> FITTER.withConstraint("p0", 1, 0), "give a positive one");
    refuses(
        () -> FITTER.withTie("p0", "p1").withFixed("p0", 1).withFixed("p1", 2).fit(COUNTS, LINE),
        "fix only one");
  }

  @Test
  void methodsThatDoNotSuit() {
    refuses(() -> Fitter.of(FitMethod.UNBINNED).fit(COUNTS, LINE), "cannot fit a histogram");
    refuses(() -> Fitter.of(FitMethod.IWLS).fit(Sample.of(1, 2, 3), LINE), "bin it first");
    refuses(
        () -> Fitter.of(FitMethod.NEYMAN).fit(Efficiency.of(COUNTS, COUNTS), LINE),
        "cannot fit an efficiency");
    refuses(() -> Fitter.of(FitMethod.LIWLS).fit(COUNTS, Model.parse("g")), "not linear in mean");
    refuses(
        () -> Fitter.of(FitMethod.LIWLS).fit(COUNTS, Model.parse("a*exp(-x/tau)")),
        "not linear in tau");
    refuses(
        () ->
            FITTER
                .fit(COUNTS.withSumsOfSquaredWeights(1, 2, 2, 1).asWeighted(), LINE)
                .profile("p0"),
        "use the covariance");
  }

  @Test
  void badSystematics() {
    double[][] two = {{1, 0}, {0, 1}};

    refuses(() -> FITTER.withSystematics(new double[][] {{1, 0}, {0}}), "square");
    refuses(() -> FITTER.withSystematics(new double[][] {{1, 0}, {0.5, 1}}), "not symmetric");
    refuses(
        () ->
            FITTER.withSystematics(
                new double[][] {{1, -0.9, -0.9}, {-0.9, 1, -0.9}, {-0.9, -0.9, 1}}),
        "not positive definite");
    refuses(() -> FITTER.withSystematics(two).fit(COUNTS, LINE), "one for each of the 4 bins");
    refuses(
        () -> Fitter.of(FitMethod.BAKER_COUSINS).withSystematics(two).fit(COUNTS, LINE),
        "iwls or liwls");
  }

  @Test
  void anInterruptedThreadStops() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> FITTER.fit(COUNTS, LINE)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static void refuses(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
  }
}
