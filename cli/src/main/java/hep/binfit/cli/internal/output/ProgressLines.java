package hep.binfit.cli.internal.output;

import hep.binfit.stats.toys.Progress;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/** Prints progress: not for a short run, and ever more rarely, so that a job's log stays short. */
public final class ProgressLines implements Consumer<Progress> {
  private static final double FIRST_SECONDS = 2;
  private static final double GROWTH = 1.5;
  private static final double LONGEST_SECONDS = 300;

  private final Output output;
  private double due = FIRST_SECONDS;

  public ProgressLines(Output output) {
    this.output = output;
  }

  @Override
  public void accept(Progress progress) {
    if (progress.done() < progress.total() && isDue(progress.secondsElapsed())) {
      output.note("progress: " + progress);
    }
  }

  /** Returns a listener to the share of some work, from now on: "40% of " and then this text. */
  public DoubleConsumer ofShare(String isDone) {
    long start = System.nanoTime();
    return share -> {
      if (share < 1 && isDue((double) (System.nanoTime() - start) / 1e9)) {
        output.note("progress: " + (int) (100 * share) + "% of " + isDone);
      }
    };
  }

  private boolean isDue(double now) {
    if (now < due) {
      return false;
    }
    due = Math.min(GROWTH * now + FIRST_SECONDS, now + LONGEST_SECONDS);
    return true;
  }
}
