package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.XErrors;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.model.Sampling;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One data set of a fit: DATA, its model, and the options that say how the two meet. */
public final class SetOptions {
  @Mixin public DataArgument input = new DataArgument();
  @Mixin public ModelArgument model = new ModelArgument();
  @Mixin public ModelOptions settings = new ModelOptions();

  @Option(
      names = "--covariance",
      paramLabel = "MATRIX.csv",
      order = 150,
      description = "Add a systematic covariance of the bins: bare rows of numbers.")
  @Nullable Path covariance;

  @Option(
      names = "--x-errors",
      paramLabel = "MEANING",
      order = 107,
      completionCandidates = Choices.XErrorMeanings.class,
      description =
          "What points' errors in x are: ${COMPLETION-CANDIDATES}. Default: bins if they tile the axis, otherwise errors.")
  @Nullable String xErrors;

  /** Reads the systematic covariance. Shards hold it before the data, so call this first. */
  public Optional<double[][]> systematics(Output output) {
    return Optional.ofNullable(covariance).map(file -> input.options.readMatrix(file, output));
  }

  public Optional<XErrors> xErrors() {
    return Optional.ofNullable(xErrors).map(XErrors::parse);
  }

  /** Refuses a sampling that these data cannot have. */
  public void checkSampling(Data data) {
    if (data instanceof Sample && settings.sampling() != Sampling.INTEGRAL) {
      throw new BadInputException(
          "a sample has no bins for --sampling; leave it out, or give --bins N:LO:HI");
    }
  }

  /** Notes the options that do nothing on these data. */
  public void noteIgnored(Data data, Output output) {
    if (!hasExtentInX(data)) {
      output.ignored.add("on points without errors in x; leave it out", "--x-errors");
    }
    if (!hasExtentInX(data) || xErrors == null) {
      ModelOptions.noteUnbinned(data, output);
    } else if (XErrors.parse(xErrors) != XErrors.BINS) {
      output.ignored.add("on points without bins; give --x-errors bins", "--sampling");
    }
    if (covariance != null) {
      output.ignored.add(
          "with --covariance, which takes the variances as known; give one of them", "--sandwich");
    }
  }

  /** Reads the data and the model, with all that belongs to them. */
  DataSet read(FitMethod method, BlindOption blind, Output output) {
    Optional<double[][]> systematics = systematics(output);
    Data data = blind.hide(input.read(BareColumn.of(method), output));
    checkSampling(data);
    noteIgnored(data, output);
    DataSet set =
        DataSet.of(data, model.read(input, data, output))
            .withRange(blind.range(data, settings.range));
    set = settings.sampling == null ? set : set.withSampling(settings.sampling());
    set = systematics.map(set::withSystematics).orElse(set);
    return xErrors().map(set::withXErrors).orElse(set);
  }

  /** Tells whether data are points with bins or with errors in x. */
  public static boolean hasExtentInX(Data data) {
    if (!(data instanceof Points)) {
      return false;
    }
    Points points = (Points) data;
    return points.binning().isPresent()
        || IntStream.range(0, points.size())
            .anyMatch(
                i ->
                    IntStream.range(0, points.dimension())
                        .anyMatch(
                            d ->
                                points.coordinateErrorBelow(i, d)
                                        + points.coordinateErrorAbove(i, d)
                                    > 0));
  }
}
