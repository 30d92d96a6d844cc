package hep.binfit.formats;

import hep.binfit.stats.internal.shape.formula.Expression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A column, one element of it, or an expression of other quantities, with its values in some rows.
 */
final class Quantity {
  /** In place of an element's index: the array is taken whole, or this is no array. */
  static final int NO_ELEMENT = -1;

  final double[] values = new double[Expression.BLOCK];

  /** The column's place in the scan, or -1 for an expression. */
  final int column;

  /** The element that is picked, or {@link #NO_ELEMENT}. */
  final int element;

  /** Whether it has a value for each element of an entry's arrays. */
  final boolean isArray;

  private final Expression.@Nullable Evaluator evaluator;
  private final double[][] arguments;

  Quantity(int column, int element, boolean isArray) {
    this.column = column;
    this.element = element;
    this.isArray = isArray;
    evaluator = null;
    arguments = new double[0][];
  }

  Quantity(Expression expression, List<Quantity> variables) {
    column = -1;
    element = NO_ELEMENT;
    isArray = variables.stream().anyMatch(variable -> variable.isArray);
    evaluator = expression.evaluator();
    arguments = variables.stream().map(variable -> variable.values).toArray(double[][]::new);
  }

  boolean isStored() {
    return evaluator == null;
  }

  boolean isElement() {
    return element != NO_ELEMENT;
  }

  /** Takes the values of some rows, after the quantities that it is made of have done so. */
  void load(ColumnScan scan, int firstRow, int count) {
    if (evaluator == null) {
      scan.copy(column, element, firstRow, count, values);
    } else {
      evaluator.evaluate(arguments, count, values);
    }
  }
}
