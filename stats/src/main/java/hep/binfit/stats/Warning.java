package hep.binfit.stats;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reason to doubt a result: a stable code for programs and a message for people. */
public final class Warning {
  private final String code;
  private final String message;

  /** Pairs a code, lower-case words joined by hyphens, with its message. */
  public Warning(String code, String message) {
    this.code = code;
    this.message = message;
  }

  /** Returns the code, such as {@code at-limit}. */
  public String code() {
    return code;
  }

  /** Returns what is doubtful and what to do about it. */
  public String message() {
    return message;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Warning
        && code.equals(((Warning) other).code)
        && message.equals(((Warning) other).message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, message);
  }

  @Override
  public String toString() {
    return "warning [" + code + "]: " + message;
  }
}
