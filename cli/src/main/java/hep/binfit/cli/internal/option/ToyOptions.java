package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.IgnoredOptions;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.ProgressLines;
import hep.binfit.cli.internal.output.Section;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.cli.internal.output.Version;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.formats.internal.report.ToyReports;
import hep.binfit.formats.internal.shard.RunSetup;
import hep.binfit.formats.internal.shard.ShardFile;
import hep.binfit.plots.Plot;
import hep.binfit.stats.toys.Experiment;
import hep.binfit.stats.toys.Shard;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.ToyPValue;
import hep.binfit.stats.toys.ToyTest;
import hep.binfit.stats.toys.Toys;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** The options of everything random. A command that runs its toys here can be sharded. */
public final class ToyOptions {
  /** The options that do not change a result. A shard does not save them. */
  public static final List<String> INCIDENTAL =
      Stream.concat(
              Stream.of("--threads", "--shard", "--json", "--debug", "--force", "--plot", "--help"),
              PlotOptions.LOOKS.stream())
          .collect(Collectors.toList());

  @Option(
      names = "--toys",
      paramLabel = "N",
      order = 500,
      description = "Simulate N data sets, and take the p-value, limit or study from them.")
  @Nullable String count;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 501,
      description = "The toys' seed. Default: 1.")
  String seed = Long.toString(Toys.DEFAULT_SEED);

  @Mixin ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      order = 503,
      description = "Run part I of N of the toys, and print a partial result for 'binfit merge'.")
  @Nullable String shard;

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  private Optional<ToyPValue> found = Optional.empty();

  /** Refuses malformed options, whether or not toys were asked for. Call this before the work. */
  public void check() {
    configured(count == null ? 1 : count(count));
  }

  boolean isGiven() {
    return count != null || shard != null;
  }

  /** Tells whether to run toys for a result: if they were asked for, and it is valid. */
  public boolean areDue(boolean valid, Output output) {
    if (!isGiven()) {
      output.ignored.add("without toys; give --toys N", "--seed", "--threads");
    } else if (!valid) {
      output.ignored.add(IgnoredOptions.NOT_VALID, "--toys", "--seed", "--threads", "--shard");
    }
    return isGiven() && valid;
  }

  /** Takes this number of toys unless --toys is given. */
  public ToyOptions withDefault(long toys) {
    count = count == null ? Long.toString(toys) : count;
    return this;
  }

  public long seed() {
    try {
      return Long.parseLong(seed.trim());
    } catch (NumberFormatException e) {
      throw OptionValue.of("--seed", "N", seed)
          .malformed("'" + seed + "' is not a whole number that fits in 64 bits");
    }
  }

  /** Returns the run that the options describe. */
  public Toys toys() {
    if (count == null) {
      throw new UsageException("the number of toys is missing; give --toys N");
    }
    return configured(count(count));
  }

  /**
   * Returns a tally for each experiment, by running them or from the shards being merged. With
   * --shard it prints the partial result instead and returns nothing: the command is then done.
   */
  public Optional<List<Tally>> run(Output output, List<? extends Experiment> experiments)
      throws IOException {
    Toys toys = toys();
    Optional<List<Tally>> merged = output.inputs.tallies(experiments.size());
    if (merged.isPresent()) {
      return merged;
    }
    List<Tally> tallies = toys.withProgress(new ProgressLines(output)).run(experiments);
    if (shard == null) {
      return Optional.of(tallies);
    }
    JsonReport report = new ShardFile(setup(toys, output), toys.shard(), tallies).report();
    output.print(() -> report, report::writeTo);
    return Optional.empty();
  }

  /** Runs a test's toys as {@link #run} does, and returns their p-value. */
  public Optional<ToyPValue> pValue(Output output, ToyTest test) throws IOException {
    found =
        run(output, Collections.singletonList(test)).map(tallies -> test.result(tallies.get(0)));
    return found;
  }

  /** Returns a plot that states what {@link #pValue} found, if it has run. */
  public Plot statedOn(Plot plot) {
    return found.map(plot::withToys).orElse(plot);
  }

  /** Returns a p-value as it is printed after the result to which it belongs. */
  public Section section(ToyPValue result) {
    String heading =
        "The p-value from toys (seed " + seed() + "), to be used in place of the one above:\n";
    return new Section(
        () -> ToyReports.fieldsOf(result, seed()),
        out -> out.write(heading + result),
        result.warnings());
  }

  /** Returns how a command with this p-value ends. */
  public static ExitStatus statusOf(ToyPValue result, Output output) {
    if (result.isDefined()) {
      return ExitStatus.DONE;
    }
    output.note("binfit: every toy failed, so there is no p-value; see the warnings");
    return ExitStatus.NO_VALID_RESULT;
  }

  private static long count(String text) {
    return OptionValue.of("--toys", "N", text).count();
  }

  private Toys configured(long number) {
    Toys toys = Toys.of(number).withSeed(seed());
    if (threads.text != null) {
      toys = toys.withThreads(OptionValue.of("--threads", "N", threads.text).count());
    }
    return shard == null ? toys : toys.withShard(shard(shard));
  }

  private static Shard shard(String text) {
    OptionValue value = OptionValue.of("--shard", "I/N", text);
    List<OptionValue> parts = value.split('/');
    if (parts.size() != 2) {
      throw value.malformed("'" + text + "' is not two numbers with a slash between them");
    }
    return value.quoting(() -> Shard.of(parts.get(0).count(), parts.get(1).count()));
  }

  private RunSetup setup(Toys toys, Output output) throws IOException {
    CommandSpec spec = Objects.requireNonNull(command);
    ParseResult parsed = spec.commandLine().getParseResult();
    List<String> words = new ArrayList<>();
    spell(parsed, words);
    for (FurtherSet set : FurtherSet.of(spec)) {
      words.add(FurtherSet.FLAG + "=" + set.options.input.location);
      spell(set.parsed(), words);
    }
    words.addAll(Arrays.asList("--toys=" + toys.count(), "--seed=" + toys.seed(), "--"));
    parsed.matchedPositionalsSet().forEach(word -> words.addAll(word.originalStringValues()));
    String name = spec.name().substring(spec.name().lastIndexOf(' ') + 1);
    return new RunSetup(Version.read(), name, words, output.inputs.saved());
  }

  private static void spell(ParseResult parsed, List<String> words) {
    parsed.matchedOptionsSet().stream()
        .filter(option -> !INCIDENTAL.contains(option.longestName()))
        .filter(option -> !Arrays.asList("--toys", "--seed").contains(option.longestName()))
        .sorted(Comparator.comparing(OptionSpec::longestName))
        .forEach(option -> spell(option, words));
  }

  private static void spell(OptionSpec option, List<String> words) {
    if (option.arity().max() > 0) {
      option.originalStringValues().forEach(value -> words.add(option.longestName() + "=" + value));
    } else if (!Boolean.FALSE.equals(option.getValue())) {
      words.add(option.longestName());
    }
  }
}
