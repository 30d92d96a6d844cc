package hep.binfit.stats.internal.curve;

import hep.binfit.stats.Interval;
import hep.binfit.stats.internal.shape.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * A model as a tree, whose leaves are shapes that read their parameters from one vector. Immutable.
 */
public interface Curve {
  /** Returns the shapes, in order. */
  List<Leaf> leaves();

  /** Returns the places that the tree reads, in rising order. */
  default int[] places() {
    return leaves().stream()
        .flatMapToInt(leaf -> Arrays.stream(leaf.places))
        .sorted()
        .distinct()
        .toArray();
  }

  /**
   * Returns the shapes' {@link hep.binfit.stats.internal.shape.Shape#pieces}, each at its places.
   */
  default List<Leaf> pieces() {
    List<Leaf> pieces = new ArrayList<>();
    leaves().forEach(leaf -> pieces.addAll(leaf.pieces()));
    return pieces;
  }

  /** Returns the same tree with each leaf replaced. */
  Curve withLeaves(UnaryOperator<Leaf> replacement);

  /** Returns the same tree with its parameters at other places. */
  default Curve at(IntUnaryOperator newPlace) {
    return withLeaves(
        leaf -> new Leaf(leaf.frame, Arrays.stream(leaf.places).map(newPlace).toArray()));
  }

  /** Returns an evaluator for some cells. */
  Expectation on(Cells cells);

  /** Returns an evaluator that may leave out the first and last cells, where the curve is 0. */
  default Expectation onSupport(Cells cells) {
    return on(cells);
  }

  /** Returns the limits that the shapes ask for, at each of so many places. */
  default Interval[] domains(int size) {
    Interval[] domains = new Interval[size];
    Arrays.fill(domains, Interval.ALL);
    for (Leaf leaf : leaves()) {
      for (int k = 0; k < leaf.places.length; k++) {
        Interval own = leaf.shape.usualLimits(k);
        domains[leaf.places[k]] = own.equals(Interval.ALL) ? domains[leaf.places[k]] : own;
      }
    }
    return domains;
  }

  /** Tells whether every shape is linear in the parameters at the marked places together. */
  default boolean isLinearIn(IntPredicate marked, Cells cells) {
    for (Leaf leaf : leaves()) {
      boolean[] varying = new boolean[leaf.places.length];
      boolean any = false;
      for (int k = 0; k < varying.length; k++) {
        varying[k] = marked.test(leaf.places[k]);
        any |= varying[k];
      }
      if (any && !leaf.shape.isLinearIn(varying, cells)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the user's parameters at a point of the leaves' frames. */
  default double[] toExternal(double[] point) {
    double[] external = point.clone();
    leaves().forEach(leaf -> leaf.put(leaf.frame.toExternal(leaf.own(point)), external));
    return external;
  }
}
