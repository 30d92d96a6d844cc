package hep.binfit.stats.internal.curve;

import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;

/** The sum of curves. Each is a component, with a yield of its own. */
public final class Sum implements Curve {
  private final List<? extends Curve> terms;
  private final List<Leaf> leaves = new ArrayList<>();

  public Sum(List<? extends Curve> terms) {
    this.terms = terms;
    terms.forEach(term -> leaves.addAll(term.leaves()));
  }

  @Override
  public List<Leaf> leaves() {
    return leaves;
  }

  @Override
  public Curve withLeaves(UnaryOperator<Leaf> replacement) {
    List<Curve> replaced = new ArrayList<>(terms);
    replaced.replaceAll(term -> term.withLeaves(replacement));
    return new Sum(replaced);
  }

  @Override
  public Expectation on(Cells cells) {
    if (terms.size() == 1) {
      return terms.get(0).on(cells);
    }
    List<Expectation> parts = new ArrayList<>();
    terms.forEach(term -> parts.add(term.onSupport(cells)));
    return new OnCells(cells, parts);
  }

  private static final class OnCells extends Expectation {
    private final double[] values;
    private final Jacobian jacobian;

    OnCells(Cells cells, List<Expectation> parts) {
      super(cells, 0, parts);
      values = new double[cells.size()];
      jacobian = Jacobian.joined(parts);
    }

    @Override
    public double[] evaluate(double[] point) {
      Arrays.fill(values, 0);
      for (int c = 0; c < parts.size(); c++) {
        Vectors.addTo(values, parts.get(c).first, 1, parts.get(c).evaluate(point));
      }
      return values;
    }

    @Override
    public double[] values() {
      return values;
    }

    @Override
    public Jacobian jacobian() {
      return jacobian;
    }

    @Override
    public double weightedSum(double[] point, double[] weights) {
      return parts.stream().mapToDouble(part -> part.weightedSum(point, weights)).sum();
    }

    @Override
    public double componentSum(
        int component, double[] weights, Coordinates slots, double[] gradient) {
      return parts.get(component).componentSum(0, weights, slots, gradient);
    }

    @Override
    public void addCurvature(
        double[] point,
        double[] weights,
        IntToDoubleFunction steps,
        Coordinates slots,
        Symmetric matrix) {
      parts.forEach(part -> part.addCurvature(point, weights, steps, slots, matrix));
    }
  }
}
