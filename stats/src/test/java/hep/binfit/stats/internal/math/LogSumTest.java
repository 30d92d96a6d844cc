package hep.binfit.stats.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.core.Sum;
import org.junit.jupiter.api.Test;

class LogSumTest {
  /** The truth is the compensated sum of one logarithm for each term. */
  @Property(seed = "1", tries = 300)
  void equalsTheSumOfLogarithms(@ForAll long seed, @ForAll @IntRange(max = 2000) int terms) {
    SplittableRandom random = new SplittableRandom(seed);
    // From x next to 1, to x whose products overflow and underflow at once.
    double spread = 700 * Math.pow(10, -5 * random.nextDouble() * random.nextInt(2));
    double shift = random.nextInt(3) / 2.0;
    LogSum logs = new LogSum();
    Sum truth = Sum.create();
    double size = 0;
    for (int i = 0; i < terms; i++) {
      double n = random.nextInt(-2, 80) + (random.nextInt(10) == 0 ? 0.5 : 0);
      double x = Math.exp(spread * (random.nextDouble() - shift));
      logs.add(n, x);
      truth.addProduct(n, Math.log(x));
      size += Math.abs(n) * (1 + Math.abs(Math.log(x)));
    }
    // As in a plain sum, each term is rounded, and the additions' errors grow like a random walk.
    double rounding = Math.ulp(1.0) * (2 + 0.5 * Math.sqrt(terms)) * size;
    assertThat(logs.value()).isCloseTo(truth.getAsDouble(), within(rounding));
  }

  @Test
  void keepsWhatIsInfiniteOrUndefined() {
    assertThat(of(2, 0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(of(2, Double.POSITIVE_INFINITY)).isEqualTo(Double.POSITIVE_INFINITY);
    assertThat(of(-1, -1)).isNaN();
    assertThat(of(2, Double.NaN)).isNaN();
  }

  private static double of(double... x) {
    LogSum logs = new LogSum();
    for (double each : x) {
      logs.add(2, each);
    }
    return logs.value();
  }
}
