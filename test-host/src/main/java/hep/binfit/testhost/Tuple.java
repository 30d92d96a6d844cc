package hep.binfit.testhost;

import hep.aida.IEvaluator;
import hep.aida.ITuple;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Rows of doubles, with columns declared as in "double x, double y". */
public final class Tuple extends Named implements ITuple {
  final List<String> columns;
  final List<double[]> rows = new ArrayList<>();
  private final double[] row;

  Tuple(String path, String title, String declarations) {
    super(path, title);
    columns = Stream.of(declarations.split(",")).map(c -> c.replace("double", "").trim()).toList();
    row = new double[columns.size()];
  }

  @Override
  public void fill(int column, double value) {
    row[column] = value;
  }

  @Override
  public void addRow() {
    rows.add(row.clone());
  }

  /** The only evaluator here: a column's name. */
  record Column(String name) implements IEvaluator {}
}
