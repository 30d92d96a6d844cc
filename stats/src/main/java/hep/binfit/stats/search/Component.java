package hep.binfit.stats.search;

import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Frame;
import hep.binfit.stats.internal.shape.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One model of the mixture, and where its parameters stand among all of them. Immutable. */
final class Component {
  /** The model's role and text. */
  final String description;

  /** The shapes, in well-conditioned coordinates. */
  final List<Shape> shapes;

  final int[] places;
  private final List<Frame> frames;

  Component(String description, List<Frame> frames, int[] places) {
    this.description = description;
    this.frames = frames;
    this.places = places;
    shapes = frames.stream().map(Frame::shape).collect(Collectors.toList());
  }

  boolean has(int place) {
    return Arrays.stream(places).anyMatch(own -> own == place);
  }

  /** Returns this model's parameters out of all. */
  double[] own(double[] point) {
    double[] own = new double[places.length];
    for (int k = 0; k < own.length; k++) {
      own[k] = point[places[k]];
    }
    return own;
  }

  /** Returns the model's value at a place, not normalised, and 0 in place of a negative one. */
  double value(double[] x, double[] point) {
    double[] own = own(point);
    double sum = 0;
    int from = 0;
    for (Shape shape : shapes) {
      int to = from + shape.parameters().size();
      sum += shape.value(x, Arrays.copyOfRange(own, from, to));
      from = to;
    }
    return Math.max(0, sum);
  }

  /** Returns the integral over the range. */
  double area(double[] point, Observations data) {
    Density density = new Density(this, data.tiles, data.tiles);
    density.at(point);
    return density.area();
  }

  /** Writes this model's parameters as the user knows them. */
  void toExternal(double[] point, double[] external) {
    double[] own = own(point);
    int from = 0;
    for (Frame frame : frames) {
      int to = from + frame.shape().parameters().size();
      double[] values = frame.toExternal(Arrays.copyOfRange(own, from, to));
      for (int k = from; k < to; k++) {
        external[places[k]] = values[k - from];
      }
      from = to;
    }
  }

  /** Tells whether the model is linear in the parameters at the marked places together. */
  boolean isLinearIn(boolean[] marked, Cells cells) {
    int from = 0;
    for (Shape shape : shapes) {
      boolean[] varying = new boolean[shape.parameters().size()];
      boolean any = false;
      for (int k = 0; k < varying.length; k++) {
        varying[k] = marked[places[from + k]];
        any |= varying[k];
      }
      if (any && !shape.isLinearIn(varying, cells)) {
        return false;
      }
      from += varying.length;
    }
    return true;
  }
}
