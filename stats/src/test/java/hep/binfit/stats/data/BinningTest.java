package hep.binfit.stats.data;

import static hep.binfit.stats.data.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BinningTest {
  @Property(seed = "1", tries = 100)
  void aBinHoldsItsLowerEdgeButNotItsUpper(
      @ForAll @IntRange(min = 1, max = 40) int bins,
      @ForAll @DoubleRange(min = -1e6, max = 1e6) double lower,
      @ForAll @DoubleRange(min = 0.01, max = 1e3) double span) {
    Axis axis = Axis.uniform(bins, lower, lower + span);
    assertThat(axis.isUniform()).isTrue();
    for (int i = 0; i <= bins; i++) {
      assertThat(axis.index(axis.edge(i))).isEqualTo(i);
      assertThat(axis.index(Math.nextDown(axis.edge(i)))).isEqualTo(i - 1);
    }
  }

  @Test
  void findsUnequalBins() {
    Axis axis = Axis.of(0, 1, 2, 100);
    double[] x = {Double.NEGATIVE_INFINITY, -0.0, 1.5, 2, 99, Double.POSITIVE_INFINITY, Double.NaN};
    assertThat(Arrays.stream(x).mapToInt(axis::index).toArray())
        .containsExactly(-1, 0, 1, 2, 2, 3, 3);
    assertThat(axis).hasToString("3 unequal bins from 0 to 100");
  }

  @Test
  void edgesMatchUpToPrintedRounding() {
    Axis thirds = Axis.uniform(3, 0, 1);
    assertThat(thirds.matches(Axis.of(0, 0.333333, 0.666667, 1))).isTrue();
    assertThat(thirds.matches(Axis.of(0, 0.33, 0.67, 1))).isFalse();
    assertThat(thirds.matches(Axis.uniform(4, 0, 1))).isFalse();
    assertThat(Binning.of(thirds).matches(Binning.of(thirds, thirds))).isFalse();
    assertThat(thirds)
        .isEqualTo(Axis.of(thirds.edges()))
        .isNotEqualTo(thirds.withLabels(List.of("a", "b", "c")));
  }

  @Test
  void countsBinsWithTheLastAxisFastest() {
    Binning grid = Binning.of(Axis.of(0, 1, 3), Axis.uniform(3, 0, 6), Axis.uniform(4, 0, 2));
    assertThat(grid.size()).isEqualTo(24);
    assertThat(grid.bin(1, 2, 1)).isEqualTo(21);
    assertThat(new int[] {grid.index(21, 0), grid.index(21, 1), grid.index(21, 2)})
        .containsExactly(1, 2, 1);
    assertThat(grid.volume(21)).isEqualTo(2);
    assertThat(grid.smallestVolume()).isEqualTo(1);
    assertThat(grid.describe(21)).isEqualTo("bin 21 (1 to 3, 4 to 6, 0.5 to 1)");
    assertRefused(() -> grid.bin(2, 0, 0), "no bin 2");
    assertRefused(() -> grid.bin(0, 0), "2 indices");
  }

  @Test
  void refusesImpossibleAxes() {
    assertRefused(() -> Axis.of(1), "at least 2 edges");
    assertRefused(() -> Axis.of(0, 1, 1), "bin 1 runs from 1 to 1");
    assertRefused(() -> Axis.of(0, Double.NaN), "finite");
    assertRefused(() -> Axis.of(0, Double.POSITIVE_INFINITY), "finite");
    assertRefused(() -> Axis.uniform(0, 0, 1), "at least 1");
    assertRefused(() -> Axis.uniform(5, 1, 0), "the lower one first");
    assertRefused(() -> Axis.uniform(Integer.MAX_VALUE, 0, 1), "limit of 10000000 bins");
    assertRefused(() -> Axis.of(0, 1).withLabels(List.of()), "one for each");
    Axis wide = Axis.uniform(70_000, 0, 1);
    assertRefused(() -> Binning.of(wide, wide), "4900000000 is past the limit");
    assertRefused(Binning::of, "give 1, 2 or 3");
  }
}
