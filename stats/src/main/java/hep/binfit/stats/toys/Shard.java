package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import org.jspecify.annotations.Nullable;

/** One of several equal parts of a run: of N shards, the I-th takes toys I - 1, I - 1 + N, .... */
public final class Shard {
  /** The only shard of a run that is not split. */
  public static final Shard WHOLE = new Shard(1, 1);

  private final int number;
  private final int total;

  private Shard(int number, int total) {
    this.number = number;
    this.total = total;
  }

  /** Returns a shard, counted from 1, of so many. */
  public static Shard of(int number, int total) {
    if (number < 1 || number > total) {
      throw new BadInputException(
          "there is no shard " + number + " of " + total + "; count them from 1 to their number");
    }
    return new Shard(number, total);
  }

  /** Returns this shard's number, counted from 1. */
  public int number() {
    return number;
  }

  /** Returns the number of shards. */
  public int total() {
    return total;
  }

  /** Returns how many toys of a run fall to this shard. */
  public long shareOf(long toys) {
    return toys / total + (number <= toys % total ? 1 : 0);
  }

  /** Returns the index in the whole run of one of this shard's toys. */
  long toy(long place) {
    return place * total + number - 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Shard
        && number == ((Shard) other).number
        && total == ((Shard) other).total;
  }

  @Override
  public int hashCode() {
    return 31 * total + number;
  }

  @Override
  public String toString() {
    return number + "/" + total;
  }
}
