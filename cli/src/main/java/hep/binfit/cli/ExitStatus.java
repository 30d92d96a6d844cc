package hep.binfit.cli;

/** How a command ended. */
enum ExitStatus {
  DONE(0),
  BAD_INPUT(1),
  BAD_USAGE(2),
  NO_VALID_RESULT(3);

  private final int code;

  ExitStatus(int code) {
    this.code = code;
  }

  int code() {
    return code;
  }
}
