package hep.binfit.stats.toys;

/** The toys that failed for one reason. */
public final class ToyFailure {
  private final String code;
  private final long count;
  private final long firstToy;
  private final String message;

  ToyFailure(String code, long count, long firstToy, String message) {
    this.code = code;
    this.count = count;
    this.firstToy = firstToy;
    this.message = message;
  }

  /** Returns the reason, such as {@code not-converged}, or {@code refused} for unusable data. */
  public String code() {
    return code;
  }

  /** Returns how many toys failed so. */
  public long count() {
    return count;
  }

  /** Returns the lowest index among them. {@link RandomStream#of} repeats that toy's draws. */
  public long firstToy() {
    return firstToy;
  }

  /** Returns what went wrong in that toy. */
  public String message() {
    return message;
  }

  ToyFailure plus(ToyFailure other) {
    ToyFailure first = firstToy <= other.firstToy ? this : other;
    return new ToyFailure(code, count + other.count, first.firstToy, first.message);
  }

  @Override
  public String toString() {
    return count + " " + code + " (toy " + firstToy + ": " + message + ")";
  }
}
