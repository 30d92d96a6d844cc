package hep.binfit.stats;

/** A refusal. Its message is written for the user: it names the cause and the mend. */
public class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Refuses with a message that names the cause and the mend. */
  public BadInputException(String message) {
    super(message);
  }

  /** Refuses with a message, keeping the failure that revealed the bad input. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
