package hep.binfit.cli.internal.output;

/** How a command ended. */
public enum ExitStatus {
  DONE(0),
  BAD_INPUT(1),
  BAD_USAGE(2),
  NO_VALID_RESULT(3);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
