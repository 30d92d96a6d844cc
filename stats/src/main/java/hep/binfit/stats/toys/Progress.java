package hep.binfit.stats.toys;

import hep.binfit.stats.internal.text.Numbers;

/** How far a run has come. */
public final class Progress {

  private final long done;
  private final long total;
  private final double seconds;

  Progress(long done, long total, double seconds) {
    this.done = done;
    this.total = total;
    this.seconds = seconds;
  }

  /** Returns the number of toys that have ended. */
  public long done() {
    return done;
  }

  /** Returns the number of toys in this run, or in this shard of it. */
  public long total() {
    return total;
  }

  /** Returns the time since the start. */
  public double secondsElapsed() {
    return seconds;
  }

  /** Returns the time to the end at the mean pace so far; NaN before the first toy has ended. */
  public double secondsLeft() {
    return done == 0 ? Double.NaN : seconds * (double) (total - done) / (double) done;
  }

  /** Returns a line such as "2500 of 10000 toys (25%), about 3 min left". */
  @Override
  public String toString() {
    String share = done + " of " + total + " toys (" + 100 * done / Math.max(1, total) + "%)";
    return done == 0 || done == total
        ? share
        : share + ", about " + Numbers.duration(secondsLeft()) + " left";
  }
}
