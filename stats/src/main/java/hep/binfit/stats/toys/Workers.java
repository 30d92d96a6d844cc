package hep.binfit.stats.toys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/** The threads of one run. They share only the counter from which they claim toys. */
final class Workers {
  private static final long REPORT_MILLISECONDS = 200;
  private static final long LARGEST_CLAIM = 64;
  private static final long CLAIMS_PER_THREAD = 256;

  private final Toys toys;
  private final List<Experiment> experiments;
  private final long size;
  private final int threads;
  private final AtomicLong next = new AtomicLong();
  private final LongAdder done = new LongAdder();
  private final long start = System.nanoTime();

  // An experiment may swallow an interrupt.
  private volatile boolean stopped;

  Workers(Toys toys, List<? extends Experiment> experiments) {
    this.toys = toys;
    this.experiments = new ArrayList<>(experiments);
    size = toys.shard().shareOf(toys.count());
    threads = (int) Math.max(1, Math.min(toys.threads(), size));
  }

  List<Tally> run(Consumer<Progress> listener) {
    ExecutorService pool = Executors.newFixedThreadPool(threads, Workers::daemon);
    try {
      CompletionService<RunningSums[]> parts = new ExecutorCompletionService<>(pool);
      Collections.nCopies(threads, parts).forEach(service -> service.submit(this::work));
      return collect(parts, listener);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the toys were cancelled");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error) {
        throw (Error) e.getCause();
      }
      throw e.getCause() instanceof RuntimeException
          ? (RuntimeException) e.getCause()
          : new IllegalStateException(e);
    } finally {
      stopped = true;
      pool.shutdownNow();
    }
  }

  private List<Tally> collect(CompletionService<RunningSums[]> parts, Consumer<Progress> listener)
      throws InterruptedException, ExecutionException {
    Tally[] sums = new Tally[experiments.size()];
    Arrays.fill(sums, Tally.EMPTY);
    for (int running = threads; running > 0; ) {
      Future<RunningSums[]> part = parts.poll(REPORT_MILLISECONDS, TimeUnit.MILLISECONDS);
      if (part != null) {
        RunningSums[] sumsOfThread = part.get();
        Arrays.setAll(sums, e -> sums[e].plus(new Tally(sumsOfThread[e])));
        running--;
      }
      if (part == null || running == 0) {
        listener.accept(
            new Progress(done.sum(), size, 1e-9 * (double) (System.nanoTime() - start)));
      }
    }
    return Collections.unmodifiableList(Arrays.asList(sums));
  }

  private RunningSums[] work() {
    RunningSums[] sumsOfThread = new RunningSums[experiments.size()];
    Arrays.setAll(sumsOfThread, e -> new RunningSums());
    long claim = Math.max(1, Math.min(LARGEST_CLAIM, size / (CLAIMS_PER_THREAD * threads)));
    for (long from = next.getAndAdd(claim); from < size && !stopped; from = next.getAndAdd(claim)) {
      for (long place = from; place < Math.min(size, from + claim) && !stopped; place++) {
        for (int e = 0; e < sumsOfThread.length; e++) {
          new Toy(toys.seed(), toys.shard().toy(place)).run(experiments.get(e), sumsOfThread[e]);
        }
        done.increment();
      }
    }
    return sumsOfThread;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "binfit-toys");
    thread.setDaemon(true);
    return thread;
  }
}
