package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.ColumnTable;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.Section;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.stats.Warning;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GofStatistic;
import hep.binfit.stats.gof.TestResult;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.toys.ToyPValue;
import hep.binfit.stats.toys.ToyTest;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** What gof and compare share: two options, and the printing of the result. */
public final class TestOptions {
  private static final Doubt[] OF_NARROW_BINS = {
    Doubt.FEW_ENTRIES, Doubt.SPREAD_WEIGHTS, Doubt.NEGATIVE_BINS, Doubt.EMPTY_WEIGHTED_BINS
  };
  private static final Doubt[] OF_ENTRIES = {
    Doubt.ENTRIES_MISSING, Doubt.ENTRIES_ESTIMATED, Doubt.ENTRIES_NOT_A_COUNT
  };

  @Option(
      names = "--merge-bins",
      order = 200,
      description =
          "Merge neighbouring bins until an uncalibrated test is valid, and print the edges used.")
  public boolean merge;

  @Option(
      names = "--residuals",
      order = 201,
      description = "Print each bin with its residual, in standard deviations.")
  boolean residuals;

  /** Refuses to merge with toys, which would each merge in a way of their own. */
  public void check(ToyOptions toys) {
    toys.check();
    if (toys.isGiven() && merge) {
      throw new UsageException(
          "--toys takes the place of --merge-bins, as both mend a sparse test; give one of them");
    }
  }

  /**
   * Prints a result, after the table of its bins if that was asked for. With toys it has their
   * p-value and conclusion, or else one shard of them is printed.
   */
  public ExitStatus print(
      TestResult result,
      Supplier<JsonReport> report,
      Supplier<ColumnTable> bins,
      ToyOptions toys,
      Supplier<ToyTest> test,
      Output output)
      throws IOException {
    if (!toys.areDue(result.isDefined(), output)) {
      output.print(report, text(result, bins, result.toString()));
      return result.isDefined() ? ExitStatus.DONE : ExitStatus.NO_VALID_RESULT;
    }
    Optional<ToyPValue> pValue = toys.pValue(output, test.get());
    if (!pValue.isPresent()) {
      return ExitStatus.DONE;
    }
    Section.print(
        output,
        () -> report.get().withFields(JsonObject.EMPTY.with("valid", pValue.get().isDefined())),
        text(result, bins, result.toString().replace(result.conclusion() + "\n", "")),
        Collections.singletonList(toys.section(pValue.get())));
    return ToyOptions.statusOf(pValue.get(), output);
  }

  private Output.Text text(TestResult result, Supplier<ColumnTable> bins, String summary) {
    return out -> {
      if (residuals) {
        bins.get().write(out, result.bins());
        out.write('\n');
      }
      out.write(withFlags(result, summary));
    };
  }

  /** The library's advice holds for every caller; here the option that acts on it follows. */
  private String withFlags(TestResult result, String summary) {
    // The calibrated tests take no merged bins.
    boolean mayMerge = !merge && !result.name().equals(GofStatistic.CALIBRATED.toString());
    String text = summary;
    for (Warning warning : result.warnings()) {
      text = text.replace(warning + "\n", withFlag(warning, mayMerge) + "\n");
    }
    return !mayMerge || result.isDefined() || !hasNegativeBin(result)
        ? text
        : text + "--merge-bins makes the bins wider.\n";
  }

  private static Warning withFlag(Warning warning, boolean mayMerge) {
    if (mayMerge && Doubt.isAny(warning, OF_NARROW_BINS)) {
      String remedy = warning.remedy().isEmpty() ? "merge them" : warning.remedy();
      return warning.withRemedy(remedy + " (--merge-bins)");
    }
    // Where the test does not need the number, the remedy says so.
    return Doubt.isAny(warning, OF_ENTRIES) && warning.remedy().isEmpty()
        ? warning.withRemedy("give it (--entries)")
        : warning;
  }

  private static boolean hasNegativeBin(TestResult result) {
    return result instanceof GofResult
        && Arrays.stream(result.bins())
            .anyMatch(bin -> ((GofResult) result).histogram().content(bin) < 0);
  }
}
