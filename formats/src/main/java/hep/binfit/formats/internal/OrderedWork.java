package hep.binfit.formats.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Does numbered tasks on several threads and hands on the results in order, whatever their number.
 */
public final class OrderedWork {
  private OrderedWork() {}

  /**
   * Runs the tasks from 0, and gives the results to the sink on this thread. Only a few wait in
   * memory. The failure of the first task in that order is thrown here.
   */
  public static <T> void run(int tasks, int threads, IntFunction<T> task, Consumer<T> sink) {
    int workers = Math.max(1, Math.min(threads, tasks));
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    Deque<Future<T>> started = new ArrayDeque<>();
    try {
      for (int next = 0; next < tasks || !started.isEmpty(); ) {
        if (next < tasks && started.size() < 2L * workers) {
          int index = next++;
          started.add(pool.submit(() -> task.apply(index)));
        } else {
          sink.accept(result(started.remove()));
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Waits for a task, and throws what it threw. */
  public static <T> T result(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw (CancellationException)
          new CancellationException("the work was interrupted").initCause(e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error) {
        throw (Error) e.getCause();
      }
      throw e.getCause() instanceof RuntimeException
          ? (RuntimeException) e.getCause()
          : new IllegalStateException(e);
    }
  }
}
