package hep.binfit.formats.internal.hepdata;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.formats.internal.Doubts;
import hep.binfit.formats.internal.ErrorSources;
import hep.binfit.formats.internal.PointRows;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A dependent variable of a HEPData table: for each row a value and its named errors. */
final class Measurements {
  /** The type under which a dependent variable is listed. */
  static final String TYPE = "dependent variable";

  private final Decimals decimals = new Decimals();
  private final Doubles values = new Doubles();
  private final List<ErrorSources> errors = new ArrayList<>();

  /** Starts a row. A dash stands for a value that was not measured. */
  void add(String value) {
    values.add(
        value.equals("-")
            ? Double.NaN
            : decimals.require(value, "the value in row " + (values.size() + 1)));
    errors.add(new ErrorSources());
  }

  /** Adds the two signed shifts of an error to the last row. */
  void addError(String label, String plus, String minus) {
    errors.get(errors.size() - 1).add(label, shift(plus), shift(minus));
  }

  /** Adds an error that is the same both ways to the last row. */
  void addError(String label, String both) {
    errors.get(errors.size() - 1).add(label, shift(both), -shift(both));
  }

  Points toPoints(List<Variable> variables, String title, String name, List<Warning> warnings) {
    for (Variable variable : variables) {
      if (variable.size() != values.size()) {
        throw new BadInputException(
            "it has "
                + Numbers.counted(values.size(), "value")
                + ", but '"
                + variable.title()
                + "' has "
                + variable.size());
      }
    }
    PointRows rows = new PointRows(Math.max(1, variables.size()));
    for (int i = 0; i < values.size(); i++) {
      addRow(i, variables, rows);
    }
    Points points = rows.toPoints();
    if (variables.size() == 1
        && !variables.get(0).isNumeric()
        && points.size() == values.size()
        && points.binning().isPresent()) {
      points =
          points.withBinning(
              Binning.of(points.binning().get().axis(0).withLabels(variables.get(0).labels())));
    }
    if (points.size() < values.size()) {
      warnings.add(Doubts.openBins());
    }
    if (errors.stream().allMatch(error -> error.below() == 0 && error.above() == 0)) {
      warnings.add(
          Doubts.ambiguous(
              "the values have no errors; if they are counts of events, give --as counts"));
    }
    Stream<String> axes =
        variables.isEmpty() ? Stream.of("") : variables.stream().map(Variable::title);
    return points.withTitles(
        Titles.of(title, Stream.concat(axes, Stream.of(name)).toArray(String[]::new)));
  }

  private void addRow(int row, List<Variable> variables, PointRows points) {
    if (variables.stream().anyMatch(variable -> variable.isOutflow(row))) {
      return;
    }
    if (variables.isEmpty()) {
      points.at(0, row + 1, 0.5, 0.5);
    }
    for (int d = 0; d < variables.size(); d++) {
      variables.get(d).place(row, points, d);
    }
    points.value(values.get(row), errors.get(row).below(), errors.get(row).above());
  }

  /** A one-sided error leaves the other side empty; any error may be a percentage. */
  private double shift(String text) {
    String what = "an error in row " + values.size();
    if (text.endsWith("%")) {
      return decimals.require(text.substring(0, text.length() - 1), what)
          / 100
          * values.get(values.size() - 1);
    }
    return text.isEmpty() || text.equals("-") ? 0 : decimals.require(text, what);
  }
}
