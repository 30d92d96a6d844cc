package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs pseudo-experiments on all cores. Immutable.
 *
 * <pre>{@code
 * Tally tally = Toys.of(10_000).withSeed(7).run(toy -> toy.add("n", toy.random().poisson(3)));
 * }</pre>
 *
 * <p>A toy's random stream depends on the seed and the toy's index alone, and a {@link Tally} adds
 * exactly. So a seed gives the same bits on any number of threads or shards.
 */
public final class Toys {
  /** The seed of a run that is given none. */
  public static final long DEFAULT_SEED = 1;

  private static final long MOST_TOYS = 1_000_000_000_000L;
  private static final int MOST_THREADS = 1024;

  private final long count;
  private final long seed;
  private final int threads;
  private final Shard shard;
  private final Consumer<Progress> listener;

  private Toys(long count, long seed, int threads, Shard shard, Consumer<Progress> listener) {
    this.count = count;
    this.seed = seed;
    this.threads = threads;
    this.shard = shard;
    this.listener = listener;
  }

  /** Returns a run of so many toys, with one thread for each core. */
  public static Toys of(long count) {
    if (count < 1 || count > MOST_TOYS) {
      throw new BadInputException("cannot run " + count + " toys; give from 1 to 1e12");
    }
    int cores = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    return new Toys(count, DEFAULT_SEED, cores, Shard.WHOLE, progress -> {});
  }

  /** Returns this run with another seed. */
  public Toys withSeed(long seed) {
    return new Toys(count, seed, threads, shard, listener);
  }

  /** Returns this run on so many threads. Use 1 for a function that threads cannot share. */
  public Toys withThreads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "cannot run on " + threads + " threads; give from 1 to " + MOST_THREADS);
    }
    return new Toys(count, seed, threads, shard, listener);
  }

  /** Returns one part of this run. Join the parts' results with {@link Tally#plus}. */
  public Toys withShard(Shard shard) {
    return new Toys(count, seed, threads, shard, listener);
  }

  /**
   * Returns this run with a listener. The thread that started the run calls it a few times a second
   * and at the end. If it throws, the run stops and throws the same.
   */
  public Toys withProgress(Consumer<Progress> listener) {
    return new Toys(count, seed, threads, shard, listener);
  }

  /** Returns the number of toys in all shards together. */
  public long count() {
    return count;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns the shard. */
  public Shard shard() {
    return shard;
  }

  /**
   * Runs an experiment once for each toy.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Tally run(Experiment experiment) {
    return run(Collections.singletonList(experiment)).get(0);
  }

  /**
   * Runs several experiments side by side, and returns a tally for each. They get equal streams, so
   * those that draw alike see the same data.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public List<Tally> run(List<? extends Experiment> experiments) {
    return new Workers(this, experiments).run(listener);
  }

  @Override
  public String toString() {
    return count + " toys, seed " + seed + (shard.equals(Shard.WHOLE) ? "" : ", shard " + shard);
  }
}
