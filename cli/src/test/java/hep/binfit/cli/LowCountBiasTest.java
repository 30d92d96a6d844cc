package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The README's claim on bias. The likelihood's width of n Gaussian values is sigma sqrt(chi-square
 * of n - 1 degrees of freedom / n), whose mean is sigma (1 - 3 / (4 n)) to first order.
 */
class LowCountBiasTest {
  @ParameterizedTest
  @ValueSource(ints = {20, 50})
  void theYieldIsUnbiasedAndTheWidthIsLow(int events) {
    double amplitude = 0.1 * events / Math.sqrt(2 * Math.PI);
    String study =
        "study --model g --bins 100:-5:5 --toys 4000 --seed 1 --start-from-data --json"
            + " --true mean=0,sigma=1,amplitude="
            + amplitude;
    JsonNode method = binfit((Object[]) study.split(" ", -1)).json().at("/methods/0");

    JsonNode total = method.at("/yields/0");
    assertThat(total.get("true").asDouble()).isCloseTo(events, within(1e-3));
    assertBias(total, 0);

    JsonNode width = method.at("/parameters/2");
    assertBias(width, -0.75 / events);
    assertThat(width.get("bias").asDouble()).isLessThan(-5 * width.get("biasError").asDouble());
  }

  private static void assertBias(JsonNode estimate, double expected) {
    assertThat(estimate.get("bias").asDouble())
        .isCloseTo(expected, within(3 * estimate.get("biasError").asDouble()));
  }
}
