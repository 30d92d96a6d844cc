package hep.binfit.cli;

/** The words of a command line are malformed or do not go together, whatever the files hold. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
