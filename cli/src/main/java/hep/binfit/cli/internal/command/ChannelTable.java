package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.Channels;
import hep.binfit.cli.internal.option.PlotOptions;
import hep.binfit.cli.internal.output.ColumnTable;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.HarmlessWriter;
import hep.binfit.cli.internal.output.IgnoredOptions;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.formats.internal.table.SpreadsheetText;
import hep.binfit.plots.Plot;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The result of {@code fit --each}, as a table, CSV, JSON or a plot. */
final class ChannelTable {
  private static final int MOST_CHARTS = 12;

  private final List<ChannelFit> rows;
  private final List<String> headings;

  private final boolean csv;

  ChannelTable(List<ChannelFit> rows, boolean csv) {
    this.csv = csv;
    this.rows = rows;
    // A fit that is not valid lacks the profile errors, so the fullest row gives the order.
    Set<String> all =
        new LinkedHashSet<>(
            Collections.max(rows, Comparator.comparingInt(row -> row.numbers.size()))
                .numbers
                .keySet());
    rows.forEach(row -> all.addAll(row.numbers.keySet()));
    headings = new ArrayList<>(all);
  }

  /** Prints the rows and draws them. The command succeeds if any fit is valid. */
  ExitStatus print(Channels channels, PlotOptions plot, Output output) throws IOException {
    long valid = rows.stream().filter(row -> row.isValid).count();
    if (valid == 0) {
      output.ignored.add(IgnoredOptions.NOT_VALID, "--plot");
    }
    output.print(
        () -> JsonReport.of("fit", JsonObject.EMPTY.with("fits", rows, ChannelFit::fields)),
        csv ? this::writeCsv : this::writeTable);
    if (!output.json) {
      explain(output);
      output.note(
          valid
              + " of "
              + Numbers.counted(rows.size(), "fit")
              + (valid == 1 ? " is" : " are")
              + " valid");
    }
    if (valid == 0) {
      return ExitStatus.NO_VALID_RESULT;
    }
    plot.write(() -> plot(channels));
    return ExitStatus.DONE;
  }

  private void writeTable(Writer out) throws IOException {
    ColumnTable table =
        new ColumnTable()
            .texts("path", row -> HarmlessWriter.cell(rows.get(row).path))
            .texts("status", row -> rows.get(row).status);
    for (String heading : headings) {
      table.texts(heading, row -> rows.get(row).cell(heading, "-"));
    }
    table.texts("warnings", row -> rows.get(row).codes()).write(out, rows.size());
  }

  private void writeCsv(Writer out) throws IOException {
    out.write("path,valid,status");
    for (String heading : headings) {
      out.write("," + (heading.matches("\\w+") ? heading : SpreadsheetText.cell(heading)));
    }
    out.write(",warnings,message\n");
    for (ChannelFit row : rows) {
      out.write(SpreadsheetText.cell(row.path) + (row.isValid ? ",1," : ",0,") + row.status);
      for (String heading : headings) {
        out.write("," + row.cell(heading, ""));
      }
      out.write(
          ","
              + row.codes()
              + ","
              + (row.refusal.isEmpty() ? "" : SpreadsheetText.cell(row.refusal))
              + "\n");
    }
  }

  /** Spells out each kind of refusal and of warning once, for the first row that has it. */
  private void explain(Output output) {
    Map<String, String> first = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (ChannelFit row : rows) {
      Map<String, String> own = new LinkedHashMap<>();
      if (!row.refusal.isEmpty()) {
        own.put(row.status, row.refusal);
      }
      row.warnings.forEach(warning -> own.putIfAbsent(warning.code(), warning.message()));
      own.forEach(
          (kind, message) -> {
            first.putIfAbsent(kind, row.path + ": " + message);
            counts.merge(kind, 1, Integer::sum);
          });
    }
    first.forEach(
        (kind, message) ->
            output.note(
                kind
                    + " in "
                    + Numbers.counted(counts.getOrDefault(kind, 0), "row")
                    + ", first "
                    + message));
  }

  private Plot plot(Channels channels) {
    Binning bins =
        Binning.of(
            channels.axis().orElseGet(() -> Axis.uniform(rows.size(), 0.5, rows.size() + 0.5)));
    List<Points> trends =
        rows.stream()
            .flatMap(row -> row.free.stream())
            .distinct()
            .limit(MOST_CHARTS)
            .map(
                name ->
                    Points.of(bins, ofValid(name), ofValid(name + "_error"))
                        .withTitles(Titles.of("", channels.title(), name)))
            .collect(Collectors.toList());
    return Plot.ofTrends(trends);
  }

  private double[] ofValid(String heading) {
    return rows.stream()
        .mapToDouble(row -> row.isValid ? row.number(heading) : Double.NaN)
        .toArray();
  }
}
