package hep.binfit.stats;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reason to doubt a result: a stable code for programs, and a cause and a remedy for people. */
public final class Warning {
  private final String code;
  private final String cause;
  private final String remedy;

  /** Pairs a code, lower-case words joined by hyphens, with a message that is all cause. */
  public Warning(String code, String message) {
    this(code, message, "");
  }

  /** Gives a code its cause and its remedy, which may be empty. */
  public Warning(String code, String cause, String remedy) {
    this.code = code;
    this.cause = cause;
    this.remedy = remedy;
  }

  /** Returns the code, such as {@code at-limit}. */
  public String code() {
    return code;
  }

  /** Returns what is doubtful. */
  public String cause() {
    return cause;
  }

  /** Returns what to do about it, or nothing. */
  public String remedy() {
    return remedy;
  }

  /** Returns what is doubtful and what to do about it. */
  public String message() {
    return remedy.isEmpty() ? cause : cause + "; " + remedy;
  }

  /**
   * Returns this warning with the words that say what it is about, such as "in the reverse test, ".
   */
  public Warning about(String prefix) {
    return new Warning(code, prefix + cause, remedy);
  }

  /** Returns this warning with another remedy. */
  public Warning withRemedy(String other) {
    return new Warning(code, cause, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Warning
        && code.equals(((Warning) other).code)
        && message().equals(((Warning) other).message());
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, message());
  }

  @Override
  public String toString() {
    return "warning [" + code + "]: " + message();
  }
}
