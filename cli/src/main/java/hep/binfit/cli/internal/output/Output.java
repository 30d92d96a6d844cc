package hep.binfit.cli.internal.output;

import hep.binfit.formats.CutCounts;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Range;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.ParseResult;

/** Where a command speaks: its result goes to standard output, all else to standard error. */
public final class Output {
  /** Writes a result for people. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  /** What the command has read. */
  public final Inputs inputs = new Inputs();

  /** What the command has passed over. It is reported with the result. */
  public final IgnoredOptions ignored = new IgnoredOptions();

  /** The command line as it was typed. */
  public final ParseResult commandLine;

  /** Whether the result is printed as JSON. */
  public final boolean json;

  private final Writer out;
  private final PrintWriter err;

  private final List<Warning> warnings = new ArrayList<>();

  private final List<JsonObject> selections = new ArrayList<>();

  private Range blinded = Range.ALL;

  public Output(Writer out, PrintWriter err, boolean json, ParseResult commandLine) {
    this.commandLine = commandLine;
    ignored.watch(commandLine);
    this.out = out;
    this.err = err;
    this.json = json;
  }

  /** Reports doubts that the result does not carry itself. */
  public void warn(List<Warning> doubts) {
    doubts.forEach(this::warn);
  }

  /** Reports a doubt: on standard error at once, or else in the JSON. */
  public void warn(Warning doubt) {
    if (!warnings.contains(doubt)) {
      warnings.add(doubt);
      if (!json) {
        note(doubt.toString());
      }
    }
  }

  /** Reports a blinded window. From now on, no count of all events is reported. */
  public void blind(Range window) {
    blinded = window;
    if (!json) {
      note(
          "blinded: "
              + window
              + ", and every bin that reaches into it; doubts about all bins together are withheld");
    }
  }

  public boolean isBlind() {
    return !blinded.equals(Range.ALL);
  }

  /** Reports how many events passed: on standard error at once, or else in the JSON. */
  public void reportCuts(String location, CutCounts counts) {
    if (isBlind()) {
      return;
    }
    selections.add(
        JsonObject.EMPTY
            .with("data", location)
            .with("events", counts.events())
            .with("passed", counts.passed())
            .with("values", counts.values()));
    if (!json) {
      note(location + ": " + counts);
    }
  }

  /** Prints a line of progress. */
  public void note(String line) {
    err.print(line + "\n");
    err.flush();
  }

  /** Prints the result, making only the form that was asked for. Call it once. */
  public void print(Supplier<JsonReport> report, Text text) throws IOException {
    warn(ignored.warnings());
    if (json) {
      JsonObject cuts =
          selections.isEmpty()
              ? JsonObject.EMPTY
              : JsonObject.EMPTY.with("selections", selections, one -> one);
      double[][] ends =
          blinded.intervals(0).stream()
              .map(part -> new double[] {part.lower(), part.upper()})
              .toArray(double[][]::new);
      report
          .get()
          .withFields(isBlind() ? cuts.with("blinded", ends) : cuts)
          .withWarnings(warnings)
          .writeTo(out);
    } else {
      text.writeTo(out);
    }
    out.flush();
  }
}
