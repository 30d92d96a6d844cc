package hep.binfit.stats.model.internal;

import java.util.List;

/** The base of {@code Model}. It lets the fit reach a model's shapes, which users cannot. */
public abstract class ShapeSum {
  private final List<Shape> shapes;

  /** Keeps a list that nobody changes afterwards. */
  protected ShapeSum(List<Shape> shapes) {
    this.shapes = shapes;
  }

  /** Returns the components. */
  protected final List<Shape> shapes() {
    return shapes;
  }
}
