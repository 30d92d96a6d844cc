package hep.binfit.cli.internal.output;

import hep.binfit.stats.toys.Progress;
import java.util.function.Consumer;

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
    double now = progress.secondsElapsed();
    if (now >= due && progress.done() < progress.total()) {
      output.note("progress: " + progress);
      due = Math.min(GROWTH * now + FIRST_SECONDS, now + LONGEST_SECONDS);
    }
  }
}
