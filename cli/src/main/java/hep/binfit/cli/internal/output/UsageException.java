package hep.binfit.cli.internal.output;

/** The words of a command line are malformed or do not go together, whatever the files hold. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }
}
