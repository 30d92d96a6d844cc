package hep.binfit.plots.internal.figure;

import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A page: a title, charts, and beside them a legend and notes. Immutable. */
public final class Figure {
  public final Label title;
  public final List<Chart> charts;

  /** The charts in a row; 0 for a chart with a low one beneath it on the same x axis. */
  public final int columns;

  public final List<Label> notes;

  /** Why the result must not be trusted; empty if there is no such reason. */
  public final Label alert;

  private Figure(Label title, List<Chart> charts, int columns, List<Label> notes, Label alert) {
    this.title = title;
    this.charts = charts;
    this.columns = columns;
    this.notes = notes;
    this.alert = alert;
  }

  /** Returns a figure of one chart. The title may be empty. */
  public static Figure of(String title, Chart chart) {
    return grid(title, 1, Collections.singletonList(chart));
  }

  /**
   * Returns a figure of charts in rows of so many. Series of one name share a line of the legend.
   */
  public static Figure grid(String title, int columns, List<Chart> charts) {
    if (columns < 1 || charts.isEmpty()) {
      throw new BadInputException("a figure needs at least one chart and one column");
    }
    return new Figure(
        Label.marked(title),
        new ArrayList<>(charts),
        Math.min(columns, charts.size()),
        Collections.emptyList(),
        Label.EMPTY);
  }

  public static Figure stacked(String title, Chart main, Chart beneath) {
    return new Figure(
        Label.marked(title), Arrays.asList(main, beneath), 0, Collections.emptyList(), Label.EMPTY);
  }

  /** Returns the figure with more lines under its legend. An empty one leaves a small gap. */
  public Figure withNotes(String... lines) {
    return withNotes(Arrays.stream(lines).map(Label::marked).collect(Collectors.toList()));
  }

  public Figure withNotes(List<Label> lines) {
    List<Label> all = new ArrayList<>(notes);
    all.addAll(lines);
    return new Figure(title, charts, columns, all, alert);
  }

  public Figure withTitle(Label text) {
    return new Figure(text, charts, columns, notes, alert);
  }

  public Figure withAlert(String text) {
    return new Figure(title, charts, columns, notes, Label.plain(text));
  }
}
