package jas.hist;

/** A fit that gave no result. */
public class FitFailed extends Exception {
  private static final long serialVersionUID = 1L;

  public FitFailed(String message) {
    super(message);
  }
}
