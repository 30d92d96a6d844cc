package hep.binfit.stats.fit;

import hep.binfit.stats.internal.shape.Frame;
import hep.binfit.stats.internal.shape.Freedom;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The map between the user's parameters and the solver's well-conditioned ones. Immutable. */
final class Parametrization {
  private final List<Frame> frames = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final int[] offsets;
  private final double[] given;

  Parametrization(List<Shape> external, Restrictions restrictions, Spectrum data) {
    offsets = new int[external.size() + 1];
    given = restrictions.given();
    for (int c = 0; c < external.size(); c++) {
      offsets[c + 1] = offsets[c] + external.get(c).parameters().size();
      double[] own = own(given, c);
      boolean complete = true;
      for (double value : own) {
        complete &= !Double.isNaN(value);
      }
      Freedom[] freedoms = new Freedom[own.length];
      for (int k = 0; k < own.length; k++) {
        // One start value alone cannot be converted, so it keeps its coordinate.
        boolean lone = !complete && !Double.isNaN(own[k]);
        freedoms[k] = lone ? Freedom.NONE : restrictions.freedom(offsets[c] + k);
      }
      Frame frame = external.get(c).framed(data, freedoms);
      frames.add(frame);
      shapes.add(frame.shape());
      if (complete) {
        System.arraycopy(frame.toInternal(own), 0, given, offsets[c], own.length);
      }
    }
  }

  /** Returns the shapes as functions of the internal parameters. */
  List<Shape> shapes() {
    return shapes;
  }

  /** Returns the place of a shape's first parameter; after the last shape, their count. */
  int offset(int shape) {
    return offsets[shape];
  }

  /** Returns the internal start values, NaN where the user gave none. */
  double[] given() {
    return given.clone();
  }

  double[] own(double[] all, int shape) {
    return Arrays.copyOfRange(all, offsets[shape], offsets[shape + 1]);
  }

  double[] toExternal(double[] internal) {
    double[] external = internal.clone();
    for (int c = 0; c < frames.size(); c++) {
      double[] own = frames.get(c).toExternal(own(internal, c));
      System.arraycopy(own, 0, external, offsets[c], own.length);
    }
    return external;
  }

  double[] toInternal(double[] external) {
    double[] internal = external.clone();
    for (int c = 0; c < frames.size(); c++) {
      double[] own = frames.get(c).toInternal(own(external, c));
      System.arraycopy(own, 0, internal, offsets[c], own.length);
    }
    return internal;
  }

  /** Returns the derivatives of one of the user's parameters by all internal ones. */
  double[] derivatives(double[] internal, int parameter) {
    int c = shapeOf(parameter);
    double[] own = own(internal, c);
    double[] derivatives = new double[internal.length];
    for (int k = 0; k < own.length; k++) {
      derivatives[offsets[c] + k] = frames.get(c).derivative(own, parameter - offsets[c], k);
    }
    return derivatives;
  }

  /** Tells whether the sign of one of the model's parameters has no effect. */
  boolean isEvenIn(int parameter) {
    int shape = shapeOf(parameter);
    return shapes.get(shape).isEvenIn(parameter - offsets[shape]);
  }

  int shapeOf(int parameter) {
    int c = 0;
    while (offsets[c + 1] <= parameter) {
      c++;
    }
    return c;
  }
}
