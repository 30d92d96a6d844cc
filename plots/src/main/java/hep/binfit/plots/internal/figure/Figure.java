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
  /** Charts side by side, in frames of one size. */
  public static final class Row {
    public final List<Chart> charts;
    public final double width;
    public final double height;

    /** Whether each lies close under a chart of the row above, on the same x axis. */
    public final boolean attached;

    public Row(List<Chart> charts, double width, double height, boolean attached) {
      this.charts = new ArrayList<>(charts);
      this.width = width;
      this.height = height;
      this.attached = attached;
    }
  }

  private static final double LOW = 104;

  public final Label title;
  public final List<Row> rows;

  /** The charts of all rows. */
  public final List<Chart> charts;

  public final List<Label> notes;

  /** Why the result must not be trusted; empty if there is no such reason. */
  public final Label alert;

  /** The experiment's line, with its markup; it may be empty. */
  public final String experiment;

  private Figure(Label title, List<Row> rows, List<Label> notes, Label alert, String experiment) {
    this.experiment = experiment;
    this.title = title;
    this.rows = rows;
    this.notes = notes;
    this.alert = alert;
    charts = rows.stream().flatMap(row -> row.charts.stream()).collect(Collectors.toList());
  }

  public static Figure of(String title, List<Row> rows) {
    return new Figure(Label.marked(title), rows, Collections.emptyList(), Label.EMPTY, "");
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
    int across = Math.min(columns, charts.size());
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < charts.size(); i += across) {
      rows.add(
          new Row(
              charts.subList(i, Math.min(i + across, charts.size())),
              across == 1 ? 620 : across == 2 ? 400 : 320,
              charts.size() == 1 ? 450 : 300,
              false));
    }
    return of(title, rows);
  }

  /** Returns a figure of a chart with a low one beneath it on the same x axis. */
  public static Figure stacked(String title, Chart main, Chart beneath) {
    return of(title, pairs(Arrays.asList(main, beneath), 1, 620));
  }

  /** Returns rows of so many such pairs, given each main chart and then its low one. */
  public static List<Row> pairs(List<Chart> charts, int columns, double width) {
    List<Row> rows = new ArrayList<>();
    for (int first = 0; first < charts.size(); first += 2 * columns) {
      List<Chart> main = new ArrayList<>();
      List<Chart> beneath = new ArrayList<>();
      for (int i = first; i < Math.min(first + 2 * columns, charts.size()); i += 2) {
        main.add(charts.get(i));
        beneath.add(charts.get(i + 1));
      }
      rows.add(new Row(main, width, charts.size() > 2 * columns ? 270 : 360, false));
      rows.add(new Row(beneath, width, LOW, true));
    }
    return rows;
  }

  /** Returns the figure with more lines under its legend. An empty one leaves a small gap. */
  public Figure withNotes(String... lines) {
    return withNotes(Arrays.stream(lines).map(Label::marked).collect(Collectors.toList()));
  }

  public Figure withNotes(List<Label> lines) {
    List<Label> all = new ArrayList<>(notes);
    all.addAll(lines);
    return new Figure(title, rows, all, alert, experiment);
  }

  public Figure withTitle(Label text) {
    return new Figure(text, rows, notes, alert, experiment);
  }

  public Figure withAlert(String text) {
    return new Figure(title, rows, notes, Label.plain(text), experiment);
  }

  public Figure withExperiment(String text) {
    return new Figure(title, rows, notes, alert, text);
  }

  public Figure withRows(List<Row> more) {
    List<Row> all = new ArrayList<>(rows);
    all.addAll(more);
    return new Figure(title, all, notes, alert, experiment);
  }

  /** Returns the figure with one more low chart under its last row, on the same x axis. */
  public Figure withBeneath(Chart low) {
    double width = rows.get(rows.size() - 1).width;
    return withRows(
        Collections.singletonList(new Row(Collections.singletonList(low), width, LOW, true)));
  }

  public Figure withoutNotes() {
    return new Figure(title, rows, Collections.emptyList(), alert, experiment);
  }

  /**
   * Returns the figure without the last of the low charts under each, and without maps of pulls.
   */
  public Figure withoutPulls() {
    List<Row> kept = new ArrayList<>();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      if (!isLast(r)) {
        List<Chart> others = new ArrayList<>(row.charts);
        others.removeIf(chart -> chart.map != null && chart.map.isDiverging());
        double gained = !row.attached && isLast(r + 1) ? row.height / 4 : 0;
        kept.add(new Row(others, row.width, row.height + gained, row.attached));
      }
    }
    return new Figure(title, kept, notes, alert, experiment);
  }

  /** Tells whether there is such a row, and it lies close under the one before. */
  public boolean isAttached(int row) {
    return row < rows.size() && rows.get(row).attached;
  }

  private boolean isLast(int row) {
    return isAttached(row) && !isAttached(row + 1);
  }
}
