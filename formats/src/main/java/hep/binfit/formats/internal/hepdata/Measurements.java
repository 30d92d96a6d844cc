package hep.binfit.formats.internal.hepdata;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.formats.internal.Doubles;
import hep.binfit.formats.internal.ErrorSources;
import hep.binfit.formats.internal.PointRows;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** A dependent variable of a HEPData table: for each row a value and its named errors. */
final class Measurements {
  /** The type under which a dependent variable is listed. */
  static final String TYPE = "dependent variable";

  private final Decimals decimals = new Decimals();
  private final Doubles values = new Doubles();
  private final List<ErrorSources> errors = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private String lastValue = "";

  /** Starts a row. Text that is no number, mostly a dash or nothing, means "not measured". */
  void add(String value) {
    lastValue = value;
    values.add(decimals.parse(value));
    errors.add(new ErrorSources());
    if (value.startsWith("#")) {
      requireNumber(); // a spreadsheet's error
    } else if (isWord()) {
      words.add(value);
    }
  }

  /** Adds the two signed shifts of an error to the last row. */
  void addError(String label, String plus, String minus) {
    addShifts(label, shift(plus), shift(minus));
  }

  /** Adds an error that is the same both ways to the last row. */
  void addError(String label, String both) {
    addShifts(label, shift(both), -shift(both));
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
    if (!words.isEmpty()) {
      String found = Decimals.quoted(String.join(", ", new LinkedHashSet<>(words)));
      if (words.size() == values.size()) {
        throw new BadInputException("its values are " + found + ", which are not numbers");
      }
      warnings.add(
          Doubt.SKIPPED_LINE.because("values such as " + found + " count as not measured"));
    }
    variables.forEach(variable -> variable.warn(variables.size() == 1, warnings));
    PointRows rows = new PointRows(Math.max(1, variables.size()));
    boolean hasErrors = false;
    for (int i = 0; i < values.size(); i++) {
      double[] both = errors.get(i).combined(warnings);
      hasErrors |= both[0] > 0 || both[1] > 0;
      addRow(i, both, variables, rows);
    }
    Points points = labelled(rows.toPoints(warnings), variables);
    if (!hasErrors) {
      warnings.add(
          Doubt.AMBIGUOUS_CONTENTS.because(
              "the values have no errors", "if they are counts of events, give --as counts"));
    }
    Stream<String> axes =
        variables.isEmpty() ? Stream.of("") : variables.stream().map(Variable::title);
    return points.withTitles(
        Titles.of(title, Stream.concat(axes, Stream.of(name)).toArray(String[]::new)));
  }

  private static Points labelled(Points points, List<Variable> variables) {
    if (variables.isEmpty() || !points.binning().isPresent()) {
      return points;
    }
    Axis[] axes = new Axis[variables.size()];
    for (int d = 0; d < axes.length; d++) {
      Axis axis = points.binning().get().axis(d);
      List<String> labels = variables.get(d).labels(axes.length == 1);
      boolean named = !variables.get(d).isNumeric() && labels.size() == axis.bins();
      axes[d] = named ? axis.withLabels(labels) : axis;
    }
    return points.withBinning(Binning.of(axes));
  }

  private void addRow(int row, double[] both, List<Variable> variables, PointRows points) {
    if (!variables.stream().allMatch(variable -> variable.hasPlace(row))) {
      return;
    }
    if (variables.isEmpty()) {
      points.at(0, row + 1, 0.5, 0.5);
    }
    for (int d = 0; d < variables.size(); d++) {
      variables.get(d).place(row, variables.size() == 1, points, d);
    }
    points.value(values.get(row), both[0], both[1]);
  }

  /** A value with an error was measured, so it must be a number. */
  private void addShifts(String label, double first, double second) {
    if ((first != 0 || second != 0) && isWord()) {
      requireNumber();
    }
    errors.get(errors.size() - 1).add(label, first, second);
  }

  private boolean isWord() {
    return Double.isNaN(values.get(values.size() - 1))
        && !Decimals.isNaN(lastValue)
        && !lastValue.matches("\\p{Pd}*");
  }

  private void requireNumber() {
    decimals.require(lastValue, "the value in row " + values.size());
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
