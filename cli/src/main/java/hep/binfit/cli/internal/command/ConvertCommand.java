package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.DataArgument;
import hep.binfit.cli.internal.option.ForceOption;
import hep.binfit.cli.internal.option.ThreadsOption;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.formats.DataLocation;
import hep.binfit.formats.OutputFile;
import hep.binfit.formats.OutputFormat;
import hep.binfit.formats.Reading;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.meaning.Aliasing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write one object as CSV, UHI JSON, AIDA XML or YODA.",
    footer = {"binfit convert events.csv:mass mass.yoda --bins 40:70:110 --weight weight"})
final class ConvertCommand extends Subcommand {
  @Mixin DataArgument input = new DataArgument();
  @Mixin ThreadsOption threads = new ThreadsOption();

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "A name that ends in .csv, .json, .aida or .yoda, and perhaps then in .gz.")
  Path target = Paths.get("");

  @Option(
      names = "--name",
      paramLabel = "PATH",
      description = "The object's path in OUT. Default: its path in DATA.")
  @Nullable String name;

  @Mixin ForceOption force = new ForceOption();

  @Override
  public ExitStatus run(Output output) throws IOException {
    OutputFormat format = OutputFormat.of(target);
    DataLocation source = DataLocation.parse(input.location);
    for (Path read : source.files()) {
      if (Files.exists(target) && Files.isSameFile(target, read)) {
        throw new BadInputException(target + " is the file being read; write to another");
      }
    }
    OutputFile file = force.claim(target);
    Reading reading = input.readObject(output);
    output.ignored.add(ThreadsOption.ONE_FILE, "--threads");
    Data data = input.prepared(reading.data(), output);
    if (data instanceof Histogram) {
      Histogram bins = (Histogram) data;
      output.warn(new Aliasing(bins, Range.ALL.bins(bins.binning())).warnings());
    }
    String path = source.path().isEmpty() ? reading.object().path() : source.path();
    if (format == OutputFormat.CSV) {
      output.ignored.add("on a table, which has no paths; write .json, .aida or .yoda", "--name");
    }
    output.warn(format.write(data, name == null ? path : name, file));
    output.print(
        () -> JsonReport.of("convert", JsonObject.EMPTY.with("file", target.toString())),
        out -> out.write(target + ": " + data + "\n"));
    return ExitStatus.DONE;
  }
}
