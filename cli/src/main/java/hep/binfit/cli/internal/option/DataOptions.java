package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.ProgressLines;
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
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how to read DATA. Every reading's warnings go to the output. */
public final class DataOptions {
  private static final List<Doubt> OF_CONTENTS =
      Arrays.asList(
          Doubt.AMBIGUOUS_CONTENTS, Doubt.SATURATED_BINS, Doubt.FILLED_ONCE, Doubt.NO_SPREAD);

  @Option(
      names = "--bins",
      paramLabel = "N:LO:HI",
      order = 900,
      description = "Bin a branch or another sample. Repeat it for each further axis.")
  List<String> bins = new ArrayList<>();

  @Option(
      names = "--weight",
      paramLabel = "EXPR",
      order = 901,
      description = "Weight a sample by another branch or column, or an expression of them.")
  @Nullable String weight;

  @Option(
      names = "--as",
      paramLabel = "KIND",
      order = 902,
      completionCandidates = Choices.Meanings.class,
      description = "What the numbers are: ${COMPLETION-CANDIDATES}.")
  @Nullable String meaning;

  @Mixin SelectionOptions selection = new SelectionOptions();
  @Mixin Reshaping reshaping = new Reshaping();
  @Mixin TextFileOptions textFiles = new TextFileOptions();

  /** The bins that the data had before --project and --rebin. */
  private @Nullable Binning storedBins;

  /** Reads FILE or FILE:PATH with all options. */
  public Data read(String location, Output output) {
    return reshaped(read(location, BareColumn.UNSETTLED, readOptions(), output).data());
  }

  /**
   * Reads FILE or FILE:PATH, in its stored bins, for a command that may settle what a bare column
   * holds.
   */
  Reading read(String location, BareColumn bare, ReadOptions options, Output output) {
    Reading reading = open(location, output, object -> bare.read(object, options));
    warnOf(reading, output);
    return reading;
  }

  /** Returns the options that act while DATA is read. */
  ReadOptions readOptions() {
    ReadOptions options = selection.addedTo(withMeaning(textFiles.readOptions()));
    if (!bins.isEmpty()) {
      List<OptionValue> axes = OptionValue.items("--bins", "N:LO:HI", bins);
      options = options.withBins(axes.stream().map(OptionValue::axis).toArray(Axis[]::new));
    }
    return weight == null ? options : options.withWeight(weight);
  }

  /** Applies --project and --rebin, and keeps the old bins in mind for the data's companions. */
  Data reshaped(Data data) {
    Data reshaped = reshaping.apply(data);
    storedBins = reshaped.equals(data) ? null : Reshaping.binning(data);
    return reshaped;
  }

  /**
   * Reads more data of DATA's sort: events with all the options, or else a histogram as it is
   * stored.
   */
  Histogram readAlike(String location, Output output) {
    Reading reading = open(location, output, object -> readEventsOrStored(object, readOptions()));
    warnOf(reading, output);
    return withNewBins(histogram(reading.data(), location));
  }

  /** Reads the trials of --passed. They have passed nothing, unless cuts were given too. */
  Histogram readTrials(String location, ReadOptions all, Output output) {
    Function<ObjectSource, Reading> reader = object -> object.read(all);
    Reading reading =
        selection.cuts.isEmpty()
            ? openUncounted(location, output, reader)
            : open(location, output, reader);
    warnOf(reading, output);
    return histogram(reshaped(reading.data()), location);
  }

  /**
   * Reads a histogram that goes with the data, such as a template. A sample gets the data's cuts
   * and bins, and a histogram with the data's stored bins their new ones. A simulation has weights
   * of its own, so --weight does not hold for it, and --as only if the file does not make it a
   * histogram. Only the warnings that apply to its use are reported.
   */
  public Histogram readCompanion(
      String location, Binning binning, Output output, Predicate<Warning> applies) {
    ReadOptions selected = selection.addedTo(textFiles.readOptions());
    Reading reading =
        open(
            location,
            output,
            object ->
                selection.isGiven() ? readEventsOrStored(object, selected) : readAsStored(object));
    Data data = reading.data();
    // The only column that the reading of a sample can miss is that of its weights.
    Predicate<Warning> advisesWeight =
        warning -> data instanceof Sample && Doubt.UNUSED_COLUMN.is(warning);
    reading.warnings().stream()
        .filter(applies.and(advisesWeight.or(Doubt.OPTION_IGNORED::is).negate()))
        .forEach(output::warn);
    boolean mayHaveWeights = weight != null || reading.warnings().stream().anyMatch(advisesWeight);
    if (mayHaveWeights && data instanceof Sample && !((Sample) data).isWeighted()) {
      output.warn(
          Doubt.WEIGHTS_NOT_APPLIED.because(
              location + " is binned without weights, since --weight holds for the data alone"));
    }
    if (!(data instanceof Sample)) {
      return withNewBins(histogram(data, location));
    }
    boolean needsOldBins = storedBins != null && storedBins.dimension() == data.dimension();
    return needsOldBins
        ? withNewBins(((Sample) data).binned(Objects.requireNonNull(storedBins)))
        : ((Sample) data).binned(binning);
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
            + (data instanceof Sample
                ? "bin them with --bins N:LO:HI"
                : data instanceof Points
                    ? "name another object; to test points against a model, 'binfit fit' gives their chi-square"
                    : "name another object"));
  }

  /** A reader judges all bins, blinded ones too. The fit or test judges those that it uses. */
  private static void warnOf(Reading reading, Output output) {
    reading.warnings().stream()
        .filter(warning -> !output.isBlind() || OF_CONTENTS.stream().noneMatch(d -> d.is(warning)))
        .forEach(output::warn);
  }

  private Histogram withNewBins(Histogram companion) {
    boolean alike = storedBins != null && storedBins.matches(companion.binning());
    return alike ? (Histogram) reshaping.apply(companion) : companion;
  }

  private Reading open(String location, Output output, Function<ObjectSource, Reading> reader) {
    Reading reading = openUncounted(location, output, reader);
    reading.cutCounts().ifPresent(counts -> output.reportCuts(location, counts));
    return reading;
  }

  /** One file is opened once, since it may be a pipe. A merge opens none. */
  private Reading openUncounted(
      String location, Output output, Function<ObjectSource, Reading> reader) {
    return output.inputs.reading(
        location, () -> open(DataLocation.parse(location), output, reader));
  }

  private Reading open(DataLocation where, Output output, Function<ObjectSource, Reading> reader) {
    DoubleConsumer progress = new ProgressLines(output).ofShare(where + " is read");
    if (where.files().size() == 1) {
      try (DataFile file = textFiles.open(where.file(), output)) {
        return reader.apply(options -> file.read(where.path(), options.withProgress(progress)));
      }
    }
    if (textFiles.isGiven()) {
      textFiles.open(where.file(), output).close();
    }
    output.ignored.acted("--threads");
    int threads = ThreadsOption.of(output.commandLine);
    return reader.apply(options -> where.read(options.withThreads(threads).withProgress(progress)));
  }

  /** Options for events do not keep a stored histogram from being read. */
  private Reading readEventsOrStored(ObjectSource object, ReadOptions forEvents) {
    try {
      return object.read(forEvents);
    } catch (BadInputException refusal) {
      try {
        return Optional.of(readAsStored(object))
            .filter(stored -> !(stored.data() instanceof Sample))
            .orElseThrow(() -> refusal);
      } catch (BadInputException noHistogramEither) {
        throw refusal;
      }
    }
  }

  private Reading readAsStored(ObjectSource object) {
    ReadOptions stored = textFiles.readOptions();
    try {
      Reading reading = object.read(stored);
      if (meaning == null || reading.data() instanceof Histogram) {
        return reading;
      }
    } catch (BadInputException e) {
      if (meaning == null) {
        throw e;
      }
    }
    return object.read(withMeaning(stored));
  }

  private ReadOptions withMeaning(ReadOptions options) {
    return meaning == null ? options : options.withMeaning(Meaning.parse(meaning));
  }
}
