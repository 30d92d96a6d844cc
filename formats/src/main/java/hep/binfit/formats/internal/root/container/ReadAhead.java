package hep.binfit.formats.internal.root.container;

import hep.binfit.formats.internal.OrderedWork;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Decompresses the next parts of a column on other cores, while this thread uses the present one.
 */
public final class ReadAhead<T> {
  /** What one column may hold in parts that wait. */
  private static final long MOST_BYTES = Math.min(8 << 20, Runtime.getRuntime().maxMemory() / 32);

  private static final int MOST_PARTS = 16;

  /** A smaller part is done sooner than it is handed over. */
  private static final int LEAST_SHARED_BYTES = 8 << 10;

  private final Deque<FutureTask<T>> parts = new ArrayDeque<>();
  private long largest;

  /** Tells whether another part may be added. With none waiting, one always may. */
  public boolean hasRoom() {
    return parts.isEmpty()
        || (parts.size() < MOST_PARTS && (parts.size() + 1) * largest <= MOST_BYTES);
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  /** Adds the work on a part that will take so many bytes. */
  public void add(long bytes, Supplier<T> work) {
    FutureTask<T> part = new FutureTask<>(work::get);
    parts.add(part);
    largest = Math.max(largest, bytes);
    if (bytes >= LEAST_SHARED_BYTES && bytes <= MOST_BYTES) {
      ForkJoinPool.commonPool().execute(part);
    }
  }

  /**
   * Returns the oldest part. While another thread is at work on it, this one takes up later ones.
   */
  public T take() {
    FutureTask<T> oldest = parts.element();
    for (Iterator<FutureTask<T>> next = parts.iterator(); next.hasNext() && !oldest.isDone(); ) {
      next.next().run();
    }
    return OrderedWork.result(parts.remove());
  }
}
