package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.BareColumn;
import hep.binfit.cli.internal.option.Choices;
import hep.binfit.cli.internal.option.DataArgument;
import hep.binfit.cli.internal.option.ModelOptions;
import hep.binfit.cli.internal.option.OptionValue;
import hep.binfit.cli.internal.option.PlotOptions;
import hep.binfit.cli.internal.option.SearchModels;
import hep.binfit.cli.internal.option.ToyOptions;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.formats.internal.report.SearchReports;
import hep.binfit.plots.Plot;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.Search;
import hep.binfit.stats.search.SearchFormula;
import hep.binfit.stats.search.SearchResult;
import hep.binfit.stats.search.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Look for a peak, or test one model against another, with the look-elsewhere effect.",
    footer = {
      "binfit search bump.csv --background e --signal g --fix sigma=2 --scan mean=105:155:51"
    })
final class SearchCommand extends PlottingCommand {
  private static final String SCAN = OptionValue.SCAN;

  @Mixin DataArgument input = new DataArgument();
  @Mixin SearchModels models = new SearchModels();

  @Option(
      names = "--scan",
      paramLabel = SCAN,
      order = 5,
      description =
          "The parameter of the signal or alternative to scan. Fix its others, but for the scale.")
  List<String> scans = new ArrayList<>();

  @Option(
      names = "--reverse",
      paramLabel = SCAN,
      order = 6,
      description =
          "Also test the other way round, scanning this parameter of the null, and give a verdict.")
  List<String> reverseScans = new ArrayList<>();

  @Option(
      names = "--threshold",
      paramLabel = "SIGMA",
      order = 7,
      description = "The global significance at which the verdict rejects a model. Default: 3.")
  @Nullable String threshold;

  @Mixin ModelOptions settings = new ModelOptions();

  @Option(
      names = "--formula",
      paramLabel = "NAME",
      order = 199,
      completionCandidates = Choices.SearchFormulas.class,
      description =
          "The global p-value's formula: ${COMPLETION-CANDIDATES}. Default: steps for a bump hunt, "
              + "otherwise paper.")
  @Nullable String formula;

  @Option(
      names = "--level",
      paramLabel = "T",
      order = 200,
      description = "The level whose upcrossings the formula paper counts. Default: 0.5.")
  @Nullable String level;

  @Mixin ToyOptions toys = new ToyOptions();

  @Override
  void useUncalibratedDefaults() {
    formula = SearchFormula.PAPER.toString();
  }

  @Override
  public ExitStatus run(Output output) throws IOException {
    check();
    plot.claim(output);
    plot.checkPair("a search", "the null hypothesis", "the best fit");
    plot.refuse("a search", PlotOptions.OMIT_PULLS);
    Scan scan = scan("--scan", scans);
    Scan reverseScan = reverseScans.isEmpty() ? null : scan("--reverse", reverseScans);
    Data data = input.read(BareColumn.VALUES_IF_FRACTIONAL, output);
    if (data.dimension() > 1) {
      plot.refuse("a search in several dimensions", "--x-title", "--y-title", "--names");
    }
    Search search =
        models
            .read(input, data, output)
            .withRange(settings.range.range(data.dimension()))
            .withParameters(settings.parameters());
    if (level != null) {
      search = search.withLevel(OptionValue.of("--level", "T", level).number());
    }
    search = formula == null ? search : search.withFormula(SearchFormula.parse(formula));
    if (search.formula() == SearchFormula.STEPS) {
      output.ignored.add("on the p-value of the formula steps; give --formula paper", "--level");
    }
    return reverseScan == null
        ? report(search.run(data, scan), output)
        : report(search.runBothWays(data, scan, reverseScan), output);
  }

  private ExitStatus report(SearchResult plain, Output output) throws IOException {
    noteIgnored(output, plain);
    Optional<SearchResult> whole =
        toys.areDue(plain.isValid(), output)
            ? toys.run(output, Arrays.asList(plain.experiment()))
                .map(tallies -> plain.withToys(tallies.get(0)))
            : Optional.of(plain);
    if (whole.isPresent()) {
      SearchResult result = whole.get();
      output.print(() -> SearchReports.of(result), out -> out.write(result + "\n"));
      plot.write(() -> Plot.of(result));
    }
    return status(plain.isValid(), output);
  }

  private ExitStatus report(Verdict found, Output output) throws IOException {
    noteIgnored(output, found.forward(), found.reverse());
    Verdict plain =
        threshold == null
            ? found
            : found.withThreshold(OptionValue.of("--threshold", "SIGMA", threshold).number());
    Optional<Verdict> whole =
        toys.areDue(plain.isValid(), output)
            ? toys.run(output, plain.experiments()).map(plain::withToys)
            : Optional.of(plain);
    if (whole.isPresent()) {
      Verdict verdict = whole.get();
      output.print(() -> SearchReports.of(verdict), out -> out.write(verdict + "\n"));
      plot.write(() -> Plot.of(verdict));
    }
    return status(plain.isValid(), output);
  }

  /** What one direction scans, the other fits. */
  private void noteIgnored(Output output, SearchResult... directions) {
    Set<String> fitted = new HashSet<>();
    Set<String> shaping = new HashSet<>();
    for (SearchResult direction : directions) {
      fitted.addAll(direction.nullFit().parameters().keySet());
      shaping.addAll(direction.bestFit().parameters().keySet());
      shaping.add(direction.scan().parameter());
    }
    shaping.addAll(settings.parameters().fixed().keySet());
    String scanned = directions[0].scan().parameter();
    settings.noteIgnored(output);
    settings.noteUnfitted(
        names -> names.contains(scanned) && !fitted.contains(scanned),
        "which is scanned; set its values with --scan",
        output);
    settings.noteUnfitted(
        names -> Collections.disjoint(names, shaping),
        "a model's scale, which a search drops; name a parameter of the shape",
        output);
    Data data = directions[0].data();
    ModelOptions.noteUnbinned(data, output);
    if (data.dimension() > 1) {
      output.ignored.add(
          "on the plot of a search, unless the data have one axis; leave it out", "--log");
    }
  }

  private static ExitStatus status(boolean valid, Output output) {
    if (!valid) {
      output.note("binfit: the search is not valid; see its warnings");
    }
    return valid ? ExitStatus.DONE : ExitStatus.NO_VALID_RESULT;
  }

  private void check() {
    models.check();
    toys.check();
    if (settings.sampling() != Sampling.INTEGRAL) {
      throw new UsageException(
          "a search always integrates its models over the bins; leave out --sampling");
    }
    if (threshold != null && reverseScans.isEmpty()) {
      throw new UsageException(
          "--threshold is for the verdict of both directions; give --reverse too");
    }
  }

  private static Scan scan(String flag, List<String> texts) {
    if (texts.isEmpty()) {
      throw new UsageException("the scan is missing; give " + flag + " " + SCAN);
    }
    List<OptionValue> items = OptionValue.items(flag, SCAN, texts);
    if (items.size() > 1 && items.stream().allMatch(OptionValue::hasName)) {
      throw new BadInputException(
          "only one parameter can be scanned, since upcrossings are counted along a line; give "
              + flag
              + " for one of "
              + items.stream().map(OptionValue::name).collect(Collectors.joining(" and "))
              + ", and --fix for the rest");
    }
    return OptionValue.of(flag, SCAN, String.join(",", texts)).scan();
  }
}
