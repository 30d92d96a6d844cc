package hep.binfit.stats.internal.math;

import java.util.function.Supplier;

/**
 * A limit on one thread's work on formulas, in steps times points. Evaluations are no measure,
 * since one of a rough integrand can cost thousands of another, and the clock would make results
 * depend on the machine.
 */
public final class Budget {
  private static final ThreadLocal<long[]> LEFT =
      ThreadLocal.withInitial(() -> new long[] {Long.MAX_VALUE});

  private static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private Budget() {}

  /** Returns a task's result, or another if the task takes more than so much work. */
  public static <T> T within(long work, Supplier<T> task, Supplier<T> otherwise) {
    LEFT.get()[0] = work;
    try {
      return task.get();
    } catch (Spent spent) {
      return otherwise.get();
    } finally {
      LEFT.get()[0] = Long.MAX_VALUE;
    }
  }

  public static void spend(long work) {
    LEFT.get()[0] -= work;
  }

  /**
   * Ends the task if its budget is spent. Call it only between evaluations, where no kernel is half
   * filled.
   */
  public static void check() {
    if (LEFT.get()[0] < 0) {
      throw new Spent();
    }
  }
}
