package hep.binfit.stats.internal.shape;

import hep.binfit.stats.Interval;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Freedom;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** One component of a model. Immutable. */
public interface Shape {

  /** What a parameter does to its shape. */
  public enum Role {
    SCALE,
    POSITION,
    WIDTH,
    OTHER
  }

  /** Returns the name, or the formula. */
  String name();

  /** Returns the parameters' names. */
  List<String> parameters();

  /** Returns the shape as a term of a formula, with these names for its parameters. */
  default String text(List<String> names) {
    return name() + "(" + String.join(", ", names) + ")";
  }

  /** Returns the number of coordinates that the shape depends on. */
  default int dimension() {
    return 1;
  }

  /** Returns values for drawing the shape before any fit. */
  default double[] defaults() {
    return Vectors.filled(parameters().size(), 1);
  }

  /** Returns an evaluator for cells of this shape's dimension. */
  Kernel on(Cells cells);

  /** Returns the first cell in which the shape may differ from 0, and the one after the last. */
  default int[] support(Cells cells) {
    return new int[] {0, cells.size()};
  }

  default Role role(int parameter) {
    return Role.OTHER;
  }

  /** Returns the value at a point, which may have more coordinates than the shape. */
  default double value(double[] x, double[] parameters) {
    Kernel kernel = on(Cells.ofPoint(x).firstAxes(dimension()));
    kernel.evaluate(parameters);
    return kernel.values[0];
  }

  /**
   * Returns start values, the most promising first, for data that are this shape alone and look
   * like this along each axis. A shape that returns none has its start values searched for.
   */
  List<double[]> guesses(List<Spectrum> axes);

  /** Returns start values for a shape that shares the data with other smooth ones. */
  default List<double[]> guessesInSum(List<Spectrum> share) {
    return guesses(share);
  }

  /** Returns start values for a spot in a plane, if it is one, given its outlines along x and y. */
  default List<double[]> guessesAsSpot(Supplier<Bump[]> spot, Spectrum alongX) {
    return Collections.emptyList();
  }

  /** Tells whether the shape is linear in the marked parameters together, the others held. */
  default boolean isLinearIn(boolean[] varying, Cells cells) {
    for (int k = 1; k < varying.length; k++) {
      if (varying[k]) {
        return false;
      }
    }
    return true;
  }

  /** Returns this shape on an axis, if it is defined relative to one and has none yet. */
  default Shape spanning(double lower, double upper) {
    return this;
  }

  /**
   * Returns this shape with each pdf in it normalised to one event, which cells together expect.
   */
  default Shape normalisedOver(Supplier<List<Cells>> tiles) {
    return this;
  }

  /**
   * Returns the terms that get start values each in their own way. They share parameters by name.
   */
  default List<Shape> pieces() {
    return Collections.singletonList(this);
  }

  /** Returns the same curves in coordinates that are well conditioned for these data. */
  default Frame framed(Spectrum data, Freedom[] freedoms) {
    return new Frame(this);
  }

  /** Returns the limits that a fit should give a parameter on which the user has set none. */
  default Interval usualLimits(int parameter) {
    return Interval.ALL;
  }

  /** Tells whether a parameter is the power of a tail, whose area is finite only above 1. */
  default boolean isTailPower(int parameter) {
    return false;
  }

  /** Tells whether a parameter's sign has no effect, so that it is reported as positive. */
  default boolean isEvenIn(int parameter) {
    return false;
  }
}
