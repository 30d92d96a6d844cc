package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.model.Model;
import org.junit.jupiter.api.Test;

/** The examples of docs/java.md. */
class FittingExamplesTest {
  @Test
  void theExamplesRun() {
    Histogram histogram = Histogram.of(Axis.uniform(10, 80, 100), 1, 0, 2, 5, 14, 11, 3, 0, 1, 1);
    FitResult result = Fitter.of(FitMethod.BAKER_COUSINS).fit(histogram, Model.parse("g+p0"));
    boolean valid = result.isValid();
    FittedParameter mean = result.parameter("mean");
    Yield signal = result.yieldOf("g");
    Interval offsets = result.profile("sigma");

    Fitter fitter =
        Fitter.withDefaults()
            .withRange(82, 100)
            .withStart("mean", 90)
            .withLimit("p0", 0, Double.POSITIVE_INFINITY)
            .withConstraint("sigma", 2, 0.2);

    assertThat(valid).isTrue();
    assertThat(mean.value()).isBetween(88.0, 92.0);
    assertThat(signal.value() + result.yieldOf("p0").value()).isCloseTo(38, within(1e-6));
    assertThat(offsets.contains(0)).isTrue();
    assertThat(fitter.fit(histogram, Model.parse("g+p0")).ndf()).isEqualTo(9 + 1 - 4);
  }
}
