package hep.binfit.stats;

/**
 * A refusal that comes from the numbers, not from the request: an empty histogram, fewer events
 * than parameters, a start width of 0. The same call may succeed on the next channel, so a loop
 * over many can catch this and go on.
 */
public final class UnfittableException extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** Refuses with a message that names the cause and the mend. */
  public UnfittableException(String message) {
    super(message);
  }
}
