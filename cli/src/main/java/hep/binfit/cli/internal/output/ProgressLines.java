package hep.binfit.cli.internal.output;

import hep.binfit.stats.internal.text.Numbers;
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

  /** Returns a listener to the share of some work, from now on. */
  public DoubleConsumer ofShare(String isDone) {
    long start = System.nanoTime();
    return share -> {
      double seconds = (double) (System.nanoTime() - start) / 1e9;
      if (share < 1 && isDue(seconds)) {
        output.note(line(share, isDone, seconds));
      }
    };
  }

  /** Returns a line such as "progress: 40% of run.root is read, about 3 min left". */
  static String line(double share, String isDone, double seconds) {
    String time = Numbers.duration(seconds * (1 - share) / share);
    return "progress: "
        + (int) (100 * share)
        + "% of "
        + isDone
        + (share > 0 ? ", about " + time + " left" : "");
  }

  private boolean isDue(double now) {
    if (now < due) {
      return false;
    }
    due = Math.min(GROWTH * now + FIRST_SECONDS, now + LONGEST_SECONDS);
    return true;
  }
}
