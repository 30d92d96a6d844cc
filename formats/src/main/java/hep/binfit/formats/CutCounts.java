package hep.binfit.formats;

import hep.binfit.stats.internal.text.Numbers;

/** How many events passed the cuts, from {@link Reading#cutCounts}. */
public final class CutCounts {
  private final long events;
  private final long passed;
  private final long values;

  CutCounts(long events, long passed, long values) {
    this.events = events;
    this.passed = passed;
    this.values = values;
  }

  /** Returns the number of events that were read: a tree's entries, or a table's rows. */
  public long events() {
    return events;
  }

  /** Returns the number of events that passed, with at least one element if arrays were taken. */
  public long passed() {
    return passed;
  }

  /** Returns the number of values that passed, which with arrays is that of their elements. */
  public long values() {
    return values;
  }

  /** Returns a line such as "120 of 300 events passed". */
  @Override
  public String toString() {
    return passed
        + " of "
        + Numbers.counted(events, "event")
        + " passed"
        + (values == passed ? "" : ", with " + values + " elements");
  }
}
