package jas.hist;

/** A value that a function refuses. */
public class InvalidFunctionParameter extends Exception {
  private static final long serialVersionUID = 1L;

  private InvalidFunctionParameter() {}
}
