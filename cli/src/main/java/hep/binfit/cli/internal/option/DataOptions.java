package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.formats.DataFile;
import hep.binfit.formats.DataLocation;
import hep.binfit.formats.MatrixFile;
import hep.binfit.formats.Meaning;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.Reading;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.text.Doubt;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read DATA. Every reading's warnings go to the output. */
public final class DataOptions {
  @Option(
      names = "--bins",
      paramLabel = "N:LO:HI",
      order = 900,
      description = "Bin a branch or another sample. Repeat it for each further axis.")
  List<String> bins = new ArrayList<>();

  @Option(
      names = "--weight",
      paramLabel = "BRANCH",
      order = 901,
      description = "Weight a sample by another branch or column.")
  @Nullable String weight;

  @Option(
      names = "--as",
      paramLabel = "KIND",
      order = 902,
      completionCandidates = Choices.Meanings.class,
      description = "What the numbers are: ${COMPLETION-CANDIDATES}.")
  @Nullable String meaning;

  @Mixin TextFileOptions textFiles = new TextFileOptions();

  /** Reads FILE or FILE:PATH with all options. */
  public Reading read(String location, Output output) {
    return read(location, BareColumn.UNSETTLED, output);
  }

  /** Reads FILE or FILE:PATH for a command that may settle what a bare column holds. */
  Reading read(String location, BareColumn bare, Output output) {
    ReadOptions options = withMeaning(textFiles.readOptions());
    if (!bins.isEmpty()) {
      List<OptionValue> axes = OptionValue.items("--bins", "N:LO:HI", bins);
      options = options.withBins(axes.stream().map(OptionValue::axis).toArray(Axis[]::new));
    }
    ReadOptions all = weight == null ? options : options.withWeight(weight);
    Reading reading = open(location, output, (file, path) -> bare.read(file, path, all));
    output.warn(reading.warnings());
    return reading;
  }

  /**
   * Reads a histogram that goes with the data, such as a template, and gives a sample the data's
   * bins. A simulation has weights of its own, so --weight does not hold for it, and --as only if
   * the file does not make it a histogram.
   */
  Histogram readCompanion(String location, Binning binning, Output output) {
    return readCompanion(location, binning, output, warning -> true);
  }

  /** Reads a companion, and reports only the warnings that apply to its use. */
  public Histogram readCompanion(
      String location, Binning binning, Output output, Predicate<Warning> applies) {
    Reading reading = open(location, output, this::readAsStored);
    Data data = reading.data();
    // The only column that the reading of a sample can miss is that of its weights.
    Predicate<Warning> advisesWeight =
        warning -> data instanceof Sample && Doubt.UNUSED_COLUMN.is(warning);
    reading.warnings().stream().filter(applies.and(advisesWeight.negate())).forEach(output::warn);
    boolean mayHaveWeights = weight != null || reading.warnings().stream().anyMatch(advisesWeight);
    if (mayHaveWeights && data instanceof Sample && !((Sample) data).isWeighted()) {
      output.warn(
          Doubt.WEIGHTS_NOT_APPLIED.because(
              location + " is binned without weights, since --weight holds for the data alone"));
    }
    return histogram(data instanceof Sample ? ((Sample) data).binned(binning) : data, location);
  }

  /** Reads bare rows of numbers. */
  public double[][] readMatrix(Path file, Output output) {
    output.ignored.acted("--encoding", "--decimal");
    return output.inputs.matrix(
        file.toString(), () -> MatrixFile.read(file, textFiles.readOptions()));
  }

  /** Returns data as a histogram, or refuses them under the name of their location. */
  public static Histogram histogram(Data data, String location) {
    if (data instanceof Histogram) {
      return (Histogram) data;
    }
    if (data instanceof Points && ((Points) data).histogram().isPresent()) {
      return ((Points) data).histogram().get();
    }
    throw new BadInputException(
        location
            + ": a histogram is needed here, not these data ("
            + data
            + "); "
            + (data instanceof Sample ? "bin them with --bins N:LO:HI" : "name another object"));
  }

  /** The file is opened once, since it may be a pipe, and not at all in a merge. */
  private Reading open(
      String location, Output output, BiFunction<DataFile, String, Reading> reader) {
    return output.inputs.reading(
        location,
        () -> {
          DataLocation where = DataLocation.parse(location);
          try (DataFile file = textFiles.open(where.file(), output)) {
            return reader.apply(file, where.path());
          }
        });
  }

  private Reading readAsStored(DataFile file, String path) {
    ReadOptions stored = textFiles.readOptions();
    try {
      Reading reading = file.read(path, stored);
      if (meaning == null || reading.data() instanceof Histogram) {
        return reading;
      }
    } catch (BadInputException e) {
      if (meaning == null) {
        throw e;
      }
    }
    return file.read(path, withMeaning(stored));
  }

  private ReadOptions withMeaning(ReadOptions options) {
    return meaning == null ? options : options.withMeaning(Meaning.parse(meaning));
  }
}
