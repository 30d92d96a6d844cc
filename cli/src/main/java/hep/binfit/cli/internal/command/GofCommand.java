package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.BlindOption;
import hep.binfit.cli.internal.option.Choices;
import hep.binfit.cli.internal.option.DataArgument;
import hep.binfit.cli.internal.option.DataOptions;
import hep.binfit.cli.internal.option.ModelArgument;
import hep.binfit.cli.internal.option.ModelOptions;
import hep.binfit.cli.internal.option.OptionValue;
import hep.binfit.cli.internal.option.TestOptions;
import hep.binfit.cli.internal.option.ToyOptions;
import hep.binfit.cli.internal.output.ColumnTable;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.formats.internal.report.TestReports;
import hep.binfit.plots.Plot;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GofStatistic;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.ToyTest;
import java.io.IOException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Test the goodness of fit: whether a histogram, weighted or not, has a given shape.",
    footer = {"binfit gof weighted.csv --model g+p0"})
final class GofCommand extends PlottingCommand {
  @Mixin DataArgument input = new DataArgument();
  @Mixin ModelArgument model = new ModelArgument();

  @Option(
      names = "--expected",
      paramLabel = "DATA",
      order = 3,
      description = "Instead of a model: the bins' probabilities, or any multiple, taken as exact.")
  @Nullable String expected;

  @Option(
      names = "--test",
      paramLabel = "NAME",
      order = 4,
      completionCandidates = Choices.GofStatistics.class,
      description =
          "The statistic: ${COMPLETION-CANDIDATES}. Default: calibrated; allbins with "
              + "--merge-bins, leastsquares for measured values.")
  @Nullable String statistic;

  @Option(
      names = "--entries",
      paramLabel = "N",
      order = 5,
      description = "The number of fills in the bins used, if the file lacks it.")
  @Nullable String entries;

  @Mixin ModelOptions options = new ModelOptions();
  @Mixin BlindOption blind = new BlindOption();
  @Mixin TestOptions testing = new TestOptions();
  @Mixin ToyOptions toys = new ToyOptions();

  @Override
  void useUncalibratedDefaults() {
    statistic = statistic == null ? GofStatistic.ALL_BINS.toString() : statistic;
  }

  @Override
  public ExitStatus run(Output output) throws IOException {
    checkUsage();
    plot.claim(output);
    plot.checkPair("a test", "the data", "the expected shape");
    blind.claim(output);
    GoodnessOfFit whole = configured();
    Histogram data = blind.hide(DataOptions.histogram(input.read(output), input.location));
    plot.check(data);
    GoodnessOfFit test = whole.withRange(blind.range(data, options.range));
    noteIgnored(data, output);
    if (expected == null) {
      Model shape = model.read(input, data, output);
      return print(test.test(data, shape), () -> ToyTest.of(test, data, shape), output);
    }
    Histogram shape = readExpected(expected, data, output);
    return print(test.test(data, shape), () -> ToyTest.of(test, data, shape), output);
  }

  private ExitStatus print(GofResult result, Supplier<ToyTest> test, Output output)
      throws IOException {
    ExitStatus status =
        testing.print(
            result, () -> TestReports.of(result), () -> table(result), toys, test, output);
    plot.write(() -> blind.markedOn(toys.statedOn(Plot.of(result))));
    return status;
  }

  /** Probabilities are not whole numbers, and nothing is ambiguous about that. */
  private Histogram readExpected(String location, Histogram data, Output output) {
    return input.options.readCompanion(
        location, data.binning(), output, warning -> !Doubt.AMBIGUOUS_CONTENTS.is(warning));
  }

  private void checkUsage() {
    testing.check(toys);
    if (model.isGiven() == (expected != null)) {
      throw new UsageException(
          "give either --model, such as g+p1, or --expected"
              + (model.isGiven() ? ", not both" : ""));
    }
    boolean hasSettings =
        Stream.of(options.starts, options.fixed, options.limits, options.constraints, options.ties)
            .anyMatch(given -> !given.isEmpty());
    if (expected != null && hasSettings) {
      throw new UsageException("--expected has no parameters to set; to fit some, give --model");
    }
    if (expected != null && options.sampling() != Sampling.INTEGRAL) {
      throw new UsageException("--expected enters bin by bin; leave out --sampling");
    }
  }

  private void noteIgnored(Histogram data, Output output) {
    options.noteIgnored(output);
    if (expected != null) {
      output.ignored.add("on --expected, which enters bin by bin; give --model", "--sampling");
    }
    GofStatistic test = statistic == null ? GofStatistic.CALIBRATED : GofStatistic.parse(statistic);
    if (!data.isWeighted() && test != GofStatistic.KNOWN && test != GofStatistic.HEURISTIC) {
      output.ignored.add("on counts, whose sum is their number of entries", "--entries");
    }
  }

  private GoodnessOfFit configured() {
    GoodnessOfFit test =
        (statistic == null
                ? GoodnessOfFit.withDefaults()
                : GoodnessOfFit.of(GofStatistic.parse(statistic)))
            .withSampling(options.sampling())
            .withParameters(options.parameters());
    if (entries != null) {
      test = test.withEntries(OptionValue.of("--entries", "N", entries).number());
    }
    return testing.merge ? test.withMergedBins() : test;
  }

  private static ColumnTable table(GofResult result) {
    double[] expected = result.expected();
    double[] residuals = result.residuals();
    double[] each = result.leaveOneOut();
    ColumnTable table =
        new ColumnTable()
            .edges(result.binning())
            .numbers("content", result.histogram()::content)
            .texts("expected", bin -> Numbers.text(expected[bin], 5))
            .texts("residual", bin -> Numbers.text(residuals[bin], 3));
    return each.length == 0 ? table : table.texts("X_k^2", bin -> Numbers.text(each[bin], 5));
  }
}
