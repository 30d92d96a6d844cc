package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.BlindOption;
import hep.binfit.cli.internal.option.Choices;
import hep.binfit.cli.internal.option.DataOptions;
import hep.binfit.cli.internal.option.RangeOption;
import hep.binfit.cli.internal.option.TestOptions;
import hep.binfit.cli.internal.option.ToyOptions;
import hep.binfit.cli.internal.output.ColumnTable;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.formats.internal.report.TestReports;
import hep.binfit.plots.Plot;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.ComparisonKind;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.ComparisonStatistic;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.toys.ToyTest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Test whether two independent histograms have the same shape.",
    footer = {"binfit compare mixture.csv background.csv --range 0:5"})
final class CompareCommand extends PlottingCommand {
  @Parameters(
      index = "0",
      paramLabel = "DATA",
      description = "FILE, FILE:PATH or FILE:TREE/BRANCH.")
  String first = "";

  @Parameters(index = "1", paramLabel = "DATA", description = "Another, with the same bins.")
  String second = "";

  @Option(
      names = "--test",
      paramLabel = "NAME",
      order = 0,
      completionCandidates = Choices.ComparisonStatistics.class,
      description =
          "The statistic: ${COMPLETION-CANDIDATES}. Default: calibrated; chi2 with --kind or "
              + "--merge-bins, and for measured values.")
  @Nullable String statistic;

  @Option(
      names = "--kind",
      paramLabel = "PAIR",
      order = 1,
      completionCandidates = Choices.ComparisonKinds.class,
      description =
          "Which are unweighted and weighted: ${COMPLETION-CANDIDATES}. Default: as read.")
  @Nullable String kind;

  @Option(
      names = "--normalization",
      order = 2,
      description = "Compare the totals as well as the shapes.")
  boolean normalization;

  @Mixin RangeOption range = new RangeOption();
  @Mixin BlindOption blind = new BlindOption();
  @Mixin TestOptions testing = new TestOptions();
  @Mixin ToyOptions toys = new ToyOptions();
  @Mixin DataOptions options = new DataOptions();

  @Override
  void useUncalibratedDefaults() {
    statistic = ComparisonStatistic.CHI2.toString();
  }

  @Override
  public ExitStatus run(Output output) throws IOException {
    testing.check(toys);
    plot.claim(output);
    plot.checkPair("a comparison", "the first histogram", "the second");
    blind.claim(output);
    Comparison whole = configured();
    Histogram a = blind.hide(DataOptions.histogram(options.read(first, output), first));
    Histogram b = blind.hide(DataOptions.histogram(options.read(second, output), second));
    plot.check(a);
    Comparison test = whole.withRange(blind.range(a, range));
    ComparisonResult result = test.test(a, b);
    ExitStatus status =
        testing.print(
            result,
            () -> TestReports.of(result),
            () -> table(result),
            toys,
            () -> ToyTest.of(test, a, b),
            output);
    plot.write(
        () ->
            blind
                .markedOn(toys.statedOn(Plot.of(result)))
                .withNames(
                    named(first, second, a, result.first()),
                    named(second, first, b, result.second())));
    return status;
  }

  private Comparison configured() {
    Comparison test = Comparison.withDefaults();
    test = statistic == null ? test : test.withTest(ComparisonStatistic.parse(statistic));
    test = kind == null ? test : test.withKind(ComparisonKind.parse(kind));
    test = normalization ? test.withNormalization() : test;
    return testing.merge ? test.withMergedBins() : test;
  }

  private static ColumnTable table(ComparisonResult result) {
    double[] residuals = result.residuals();
    return new ColumnTable()
        .edges(result.binning())
        .numbers("first", result.first()::content)
        .numbers("second", result.second()::content)
        .texts("residual", bin -> Numbers.text(residuals[bin], 3));
  }

  /** Returns a location, as markup, without the folders and the file that the other has too. */
  private static String named(String location, String other, Histogram stored, Histogram compared) {
    String own = location;
    for (int i = 0; i < location.length() - 1; i++) {
      if ("/\\:".indexOf(location.charAt(i)) >= 0 && other.regionMatches(0, location, 0, i + 1)) {
        own = location.substring(i + 1);
      }
    }
    return own.replace('\\', '/').replaceAll("[#$_{}]", "\\\\$0")
        + (stored.isWeighted() && !compared.isWeighted() ? " (counts)" : "");
  }
}
