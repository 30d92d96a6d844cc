package hep.binfit.stats.model;

/** A model written in Java. It must be safe to call from the threads that share its model. */
@FunctionalInterface
public interface ModelFunction {
  /** Returns the value at a point. It must neither change nor keep the arrays. */
  double value(double[] x, double[] parameters);
}
