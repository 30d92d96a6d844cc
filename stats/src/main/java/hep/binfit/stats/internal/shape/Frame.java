package hep.binfit.stats.internal.shape;

/**
 * A shape in the coordinates that the solver works in, with the map to the user's parameters. This
 * base class changes nothing.
 */
public class Frame {
  private final Shape shape;

  public Frame(Shape shape) {
    this.shape = shape;
  }

  /** Returns the shape as a function of the internal coordinates. */
  public final Shape shape() {
    return shape;
  }

  /** Returns the user's parameters at these internal coordinates. */
  public double[] toExternal(double[] internal) {
    return internal;
  }

  /** Returns the internal coordinates of the user's parameters. */
  public double[] toInternal(double[] external) {
    return external;
  }

  /** Returns the derivative of one of the user's parameters by one internal coordinate. */
  public double derivative(double[] internal, int external, int by) {
    return external == by ? 1 : 0;
  }
}
