package hep.binfit.stats.toys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The engine. Expected values follow from arithmetic on the toys' indices. */
class ToysTest {
  private static final Axis AXIS = Axis.uniform(4, -1, 1);

  /** Values over 600 powers of ten, whose floating-point sum would depend on their order. */
  private static void wild(Toy toy) {
    RandomStream random = toy.random();
    toy.add("wild", random.gaussian() * Math.pow(10, 600 * random.uniform() - 300));
    toy.fill("normal", AXIS, random.gaussian());
    toy.count("rare", random.uniform() < 0.1);
    if (random.uniform() < 0.2) {
      toy.fail("unlucky", "toy " + toy.index());
    }
  }

  @Property(tries = 40, seed = "1")
  void threadsAndShardsDoNotChangeABit(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 300) int count,
      @ForAll @IntRange(min = 2, max = 5) int threads,
      @ForAll @IntRange(min = 2, max = 7) int shards) {
    Toys toys = Toys.of(count).withSeed(seed).withThreads(1);
    Tally whole = toys.run(ToysTest::wild);
    assertThat(whole.toys()).isEqualTo(count);
    assertThat(toys.withThreads(threads).run(ToysTest::wild)).isEqualTo(whole);
    Tally merged = Tally.EMPTY;
    for (int i = shards; i > 0; i--) {
      Tally part = toys.withShard(Shard.of(i, shards)).run(ToysTest::wild);
      merged = merged.plus(Tally.decode(part.encoded()));
    }
    assertThat(merged.encoded()).isEqualTo(whole.encoded());
  }

  @Test
  void aSpreadSurvivesAHugeOffset() {
    Moments moments = Toys.of(3).run(toy -> toy.add("x", 1e15 + (double) toy.index())).moments("x");
    assertThat(moments.mean()).isEqualTo(1e15 + 1);
    assertThat(moments.standardDeviation()).isEqualTo(1);
    assertThat(Toys.of(2).run(toy -> toy.add("x", Double.MIN_VALUE)).moments("x").mean())
        .isEqualTo(Double.MIN_VALUE);
  }

  @Test
  void neighbouringToysAndSeedsAreUncorrelated() {
    int n = 20_000;
    double toys = 0;
    double seeds = 0;
    double shifted = 0;
    for (int i = 0; i < n; i++) {
      double first = RandomStream.of(1, i).gaussian();
      toys += first * RandomStream.of(1, i + 1L).gaussian();
      seeds += first * RandomStream.of(2, i).gaussian();
      shifted += first * RandomStream.of(2, i - 1L).gaussian();
    }
    for (double sum : new double[] {toys, seeds, shifted}) {
      assertThat(sum / Math.sqrt(n)).isCloseTo(0, within(4.0));
    }
  }

  @Test
  void failedToysAreCountedAndLeaveNothingElse() {
    Tally tally =
        Toys.of(100)
            .run(
                toy -> {
                  toy.add("index", (double) toy.index());
                  if (toy.index() >= 90) {
                    throw new BadInputException("too late: " + toy.index());
                  }
                  toy.add("other", toy.index() >= 80 ? Double.NaN : 0);
                });
    assertThat(tally.succeeded()).isEqualTo(80);
    assertThat(tally.moments("index").mean()).isEqualTo(39.5);
    assertThat(tally.warnings().get(0).message())
        .contains("20 of 100 toys", "10 not-finite (toy 80", "10 refused (toy 90: too late: 90)");
  }

  @Test
  void aHistogramKeepsItsOutflows() {
    var histogram =
        Toys.of(10)
            .run(toy -> toy.fill("x", AXIS, (double) toy.index() / 2 - 2))
            .histogram("x", AXIS);
    assertThat(histogram.contents()).containsExactly(1, 1, 1, 1);
    assertThat(histogram.underflow()).isEqualTo(2);
    assertThat(histogram.overflow()).isEqualTo(4);
  }

  @Test
  void aFaultInTheExperimentEndsTheRun() {
    Experiment faulty =
        toy -> {
          if (toy.index() == 5) {
            throw new ArithmeticException("fault");
          }
        };
    assertThatThrownBy(() -> Toys.of(1_000_000_000_000L).run(faulty)).hasMessage("fault");
  }

  @Test
  void anInterruptCancels() throws InterruptedException {
    CountDownLatch running = new CountDownLatch(1);
    var run = new FutureTask<>(() -> Toys.of(1_000_000_000_000L).run(toy -> running.countDown()));
    Thread thread = new Thread(run);
    thread.start();
    running.await();
    thread.interrupt();
    assertThatThrownBy(run::get).hasCauseInstanceOf(CancellationException.class);
  }

  @Test
  void progressEndsAtTheShardsShareAndTellsTheTimeLeft() {
    List<Progress> seen = new ArrayList<>();
    Toys.of(10).withShard(Shard.of(2, 4)).withProgress(seen::add).run(toy -> {});
    assertThat(seen.get(seen.size() - 1)).hasToString("3 of 3 toys (100%)");
    assertThat(new Progress(25, 100, 10)).hasToString("25 of 100 toys (25%), about 30 s left");
    assertThat(new Progress(1, 100, 60).toString()).endsWith("about 1 h 39 min left");
  }

  @Test
  void refusals() {
    assertThatThrownBy(() -> Toys.of(0)).hasMessageContaining("cannot run 0 toys");
    assertThatThrownBy(() -> Toys.of(1).withThreads(0)).hasMessageContaining("0 threads");
    assertThatThrownBy(() -> Shard.of(0, 4)).hasMessageContaining("from 1");
    assertThatThrownBy(() -> Tally.decode(Map.of("sums x", "1 1p999999999 1p0")))
        .hasMessageContaining("damaged");
  }
}
