package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.BlindOption;
import hep.binfit.cli.internal.option.Choices;
import hep.binfit.cli.internal.option.DataArgument;
import hep.binfit.cli.internal.option.PlotOptions;
import hep.binfit.cli.internal.option.ThreadsOption;
import hep.binfit.cli.internal.output.ColumnTable;
import hep.binfit.cli.internal.output.DataTable;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.HarmlessWriter;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.formats.Reading;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.formats.listing.Kind;
import hep.binfit.plots.Plot;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.ErrorBars;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Print the bins, points or values of one object.",
    footer = {
      "binfit show peak.csv --error-bars garwood",
      "binfit show events.csv:mass --cut 'pt>20' --bins 10:70:110"
    })
final class ShowCommand extends PlottingCommand {
  @Mixin DataArgument input = new DataArgument();
  @Mixin BlindOption blind = new BlindOption();
  @Mixin ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--error-bars",
      paramLabel = "BARS",
      completionCandidates = Choices.ErrorBarNames.class,
      description = "Add error bars to counts or efficiencies: ${COMPLETION-CANDIDATES}.")
  @Nullable String errorBars;

  @Override
  public ExitStatus run(Output output) throws IOException {
    output.ignored.add(ThreadsOption.ONE_FILE, "--threads");
    plot.claim(output);
    plot.refuse("data alone", "--names", "--panels", PlotOptions.OMIT_PULLS, "--error-bars");
    blind.claim(output);
    Reading reading = input.readObject(output);
    Data data = blind.hide(input.prepared(reading.data(), output));
    plot.check(data);
    Optional<Points> bars = Optional.ofNullable(errorBars).map(name -> bars(name, data));
    output.print(() -> report(data, reading.object().kind(), bars), out -> write(out, data, bars));
    plot.write(() -> blind.markedOn(Plot.of(data)));
    return ExitStatus.DONE;
  }

  private static Points bars(String name, Data data) {
    ErrorBars bars = ErrorBars.parse(name);
    if (data instanceof Histogram) {
      return bars.of((Histogram) data);
    } else if (data instanceof Efficiency) {
      return bars.of((Efficiency) data);
    }
    throw new BadInputException(
        "--error-bars is for counts and efficiencies, not these data ("
            + data
            + "); "
            + (data instanceof Sample ? "bin them with --bins N:LO:HI" : "they have their own"));
  }

  private static JsonReport report(Data data, Kind stored, Optional<Points> bars) {
    JsonReport report = JsonReport.of(data);
    if (stored == Kind.PROFILE) {
      return report.withFields(JsonObject.EMPTY.with("kind", stored.toString()));
    }
    return bars.map(report::withErrorBars).orElse(report);
  }

  private static void write(Writer out, Data data, Optional<Points> bars) throws IOException {
    if (!data.titles().title().isEmpty()) {
      out.write(HarmlessWriter.cell(data.titles().title()) + "\n");
    }
    out.write(data + (data instanceof Histogram ? outsideOf((Histogram) data) : "") + "\n");
    ColumnTable table = DataTable.of(data);
    if (data instanceof Efficiency) {
      Efficiency both = (Efficiency) data;
      table.numbers("efficiency", i -> both.passed().content(i) / both.trials().content(i));
    }
    bars.ifPresent(points -> DataTable.withErrorBars(table, points));
    table.write(out, DataTable.rows(data));
  }

  private static String outsideOf(Histogram histogram) {
    String entries =
        histogram.entries().isPresent()
            ? ", entries " + ColumnTable.number(histogram.entries().getAsDouble())
            : "";
    if (histogram.outflows().isEmpty()) {
      return entries;
    } else if (histogram.dimension() > 1) {
      double outside = histogram.outflows().stream().mapToDouble(Outflow::content).sum();
      return ", outside " + ColumnTable.number(outside) + entries;
    }
    return ", underflow "
        + ColumnTable.number(histogram.underflow())
        + ", overflow "
        + ColumnTable.number(histogram.overflow())
        + entries;
  }
}
