package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Roots;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Shape;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What makes a term of a formula a peak: a named one, one folded with another, or any function of x
 * - position that falls on both sides.
 */
abstract class PeakFactor {
  /** Returns the peak in a product of factors that use x, if there is one. */
  static @Nullable PeakFactor in(Node product) {
    for (Node step : product.steps()) {
      if (step.isPlainCall() && step.calls(Peak.class)) {
        return new Named(step);
      }
      if (step.isPlainCall() && step.calls(Convolution.class)) {
        Convolution folded = (Convolution) step.shape();
        PeakFactor first = in(rest(folded.first));
        return first == null ? null : new Smeared(first, in(rest(folded.second)));
      }
    }
    return Written.in(product);
  }

  private static Node rest(Formula formula) {
    return KnownShapes.among(Collections.singletonList(Summand.whole(formula.root))).get(0).rest();
  }

  /** Returns how many forms there are that a fit could not reach from each other. */
  int variants() {
    return 1;
  }

  /** Sets the open parameters for a position and a full width. */
  abstract void place(Guess guess, double position, double width, int variant);

  /** Returns the position and the full width. Only a named peak has its height too. */
  abstract Bump outline(Guess guess);

  /** Returns the role of a parameter that is the position or the width itself. */
  abstract Shape.Role role(String parameter);

  private static final class Named extends PeakFactor {
    private final Node call;
    private final Peak peak;

    Named(Node call) {
      this.call = call;
      peak = (Peak) call.shape();
    }

    @Override
    int variants() {
      return peak.variants(new Bump(1, 1, 1)).size();
    }

    @Override
    void place(Guess guess, double position, double width, int variant) {
      guess.assign(call, 1, peak.variants(new Bump(1, position, width)).get(variant));
    }

    @Override
    Bump outline(Guess guess) {
      return peak.outline(guess.arguments(call));
    }

    @Override
    Shape.Role role(String parameter) {
      return IntStream.range(1, call.arguments().size())
          .filter(k -> call.arguments().get(k).name.equals(parameter))
          .mapToObj(peak::role)
          .findFirst()
          .orElse(Shape.Role.OTHER);
    }
  }

  /** The two share the width. */
  private static final class Smeared extends PeakFactor {
    private final PeakFactor first;
    private final @Nullable PeakFactor second;

    Smeared(PeakFactor first, @Nullable PeakFactor second) {
      this.first = first;
      this.second = second;
    }

    @Override
    int variants() {
      return first.variants() * (second == null ? 1 : second.variants());
    }

    @Override
    void place(Guess guess, double position, double width, int variant) {
      if (second != null) {
        second.place(guess, 0, 0.6 * width, variant / first.variants());
      }
      first.place(
          guess,
          position - (second == null ? 0 : second.outline(guess).position),
          0.6 * width,
          variant % first.variants());
    }

    @Override
    Bump outline(Guess guess) {
      Bump a = first.outline(guess);
      Bump b = second == null ? new Bump(1, 0, 0) : second.outline(guess);
      return new Bump(1, a.position + b.position, Math.hypot(a.width, b.width));
    }

    @Override
    Shape.Role role(String parameter) {
      return first.role(parameter) == Shape.Role.POSITION ? Shape.Role.POSITION : Shape.Role.OTHER;
    }
  }

  /**
   * A peak that is written out. Its width is the parameter that can bring it to half its height at
   * a given distance.
   */
  private static final class Written extends PeakFactor {
    /** A product is tried as a peak of this position and the width 1. */
    private static final double TRIAL_POSITION = 10;

    private static final double FAR = 2.5;

    private final Node product;

    /** The difference that vanishes at the top. */
    private final Node offset;

    private final String width;

    private Written(Node product, Node offset, String width) {
      this.product = product;
      this.offset = offset;
      this.width = width;
    }

    static @Nullable PeakFactor in(Node product) {
      List<Node> offsets = product.steps();
      offsets.removeIf(step -> !isOffset(step));
      // In x - m - d, the whole difference counts.
      Collections.reverse(offsets);
      List<String> names = product.parameters();
      for (Node offset : offsets.subList(0, Math.min(offsets.size(), 2))) {
        for (String name : names) {
          Written peak = new Written(product, offset, name);
          if (!offset.parameters().contains(name)
              && peak.falls(new Guess(names, Vectors.filled(names.size(), Double.NaN)))) {
            return peak;
          }
        }
      }
      return null;
    }

    /** Tells whether a step is like x - m, log(x) - m or log(x / m). */
    private static boolean isOffset(Node step) {
      Node joint =
          step.operation == Operation.LOG && step.operands[0].operation == Operation.DIVIDE
              ? step.operands[0]
              : step;
      if (!(joint.isSum() || !joint.equals(step))
          || joint.operands[0].usesCoordinates() == joint.operands[1].usesCoordinates()) {
        return false;
      }
      Node inner = joint.operands[joint.operands[0].usesCoordinates() ? 0 : 1];
      return !inner.usesParameters
          || (inner.isSum() && inner.operands[0].operation == Operation.COORDINATE);
    }

    @Override
    int variants() {
      return product.parameters().size() > offset.parameters().size() + 1 ? 2 : 1;
    }

    private boolean falls(Guess guess) {
      place(guess, TRIAL_POSITION, 1, 0);
      Bump found = outline(guess);
      Tape curve = guess.tape(product);
      DoubleUnaryOperator share =
          distance -> curve.at(found.position + distance) / curve.at(found.position);
      return Math.abs(found.width - 1) < 0.1
          && DoubleStream.of(-0.5, 0.5).map(share).allMatch(near -> near > 0 && near < 1)
          && DoubleStream.of(-FAR, FAR).map(share).allMatch(far -> Math.abs(far) < 0.4);
    }

    @Override
    void place(Guess guess, double position, double fullWidth, int variant) {
      guess.assign(offset, position, 0);
      double top = top(guess);
      List<String> others = guess.open(product);
      boolean open = others.remove(width);
      // What else there is may be a pure number, a second width or a slope.
      for (double other :
          new double[] {variant == 0 ? 1 : fullWidth / 3, variant == 0 ? fullWidth / 3 : 1, 0}) {
        others.forEach(name -> guess.set(name, other));
        if (!open
            || guess.solve(width, () -> aboveHalf(guess.tape(product), top, fullWidth))
            || others.isEmpty()) {
          return;
        }
      }
    }

    @Override
    Bump outline(Guess guess) {
      double top = top(guess);
      Tape curve = guess.tape(product);
      return new Bump(1, top, Math.abs(Roots.any(trial -> aboveHalf(curve, top, trial))));
    }

    @Override
    Shape.Role role(String parameter) {
      boolean position =
          offset.operation == Operation.SUBTRACT
              && offset.operands[0].operation == Operation.COORDINATE
              && offset.operands[1].name.equals(parameter);
      return position ? Shape.Role.POSITION : Shape.Role.OTHER;
    }

    private double top(Guess guess) {
      return Roots.any(guess.tape(offset)::at);
    }

    private static double aboveHalf(Tape curve, double top, double fullWidth) {
      return (curve.at(top - fullWidth / 2) + curve.at(top + fullWidth / 2)) / curve.at(top) - 1;
    }
  }
}
