package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that mean the same wherever there is a model. */
public final class ModelOptions {
  /** These hold for a whole fit, and the others for one data set. */
  static final List<String> OF_PARAMETERS =
      Arrays.asList("--start", "--fix", "--limit", "--constrain", "--tie");

  @Mixin public RangeOption range = new RangeOption();

  @Option(
      names = "--start",
      paramLabel = "A=1,B=2",
      order = 101,
      description = "Start values. Those not given come from the data.")
  public List<String> starts = new ArrayList<>();

  @Option(
      names = "--fix",
      paramLabel = "A=1,B=2",
      order = 102,
      description = "Hold parameters at these values.")
  public List<String> fixed = new ArrayList<>();

  @Option(
      names = "--limit",
      paramLabel = "A=LO:HI",
      order = 103,
      description = "Bound a parameter. Either end may be empty.")
  public List<String> limits = new ArrayList<>();

  @Option(
      names = "--constrain",
      paramLabel = "A=VALUE:SIGMA",
      order = 104,
      description = "Add a Gaussian measurement of a parameter.")
  public List<String> constraints = new ArrayList<>();

  @Option(
      names = "--tie",
      paramLabel = "A=B",
      order = 105,
      description = "Make parameter A equal to parameter B.")
  public List<String> ties = new ArrayList<>();

  @Option(
      names = "--sampling",
      paramLabel = "SAMPLING",
      order = 106,
      completionCandidates = Choices.Samplings.class,
      description =
          "How a bin's expectation comes from the model: ${COMPLETION-CANDIDATES}. Default: integral; center for efficiencies.")
  @Nullable String sampling;

  /** Returns a fitter with all of these options, for data with so many axes. */
  public Fitter configure(Fitter fitter, int dimension) {
    Fitter ranged = fitter.withRange(range.range(dimension));
    // Without --sampling the fitter chooses by the kind of data.
    return (sampling == null ? ranged : ranged.withSampling(sampling()))
        .withParameters(parameters());
  }

  public Sampling sampling() {
    return sampling == null ? Sampling.INTEGRAL : Sampling.parse(sampling);
  }

  public ParameterSettings parameters() {
    ParameterSettings settings = ParameterSettings.NONE;
    for (Map.Entry<String, OptionValue> start : named("--start", "A=1,B=2", starts)) {
      settings = settings.withStart(start.getKey(), start.getValue().number());
    }
    for (Map.Entry<String, OptionValue> fix : named("--fix", "A=1,B=2", fixed)) {
      settings = settings.withFixed(fix.getKey(), fix.getValue().number());
    }
    for (Map.Entry<String, OptionValue> limit : named("--limit", "A=LO:HI", limits)) {
      Interval bounds = limit.getValue().interval();
      settings = settings.withLimit(limit.getKey(), bounds.lower(), bounds.upper());
    }
    for (Map.Entry<String, OptionValue> one : named("--constrain", "A=VALUE:SIGMA", constraints)) {
      List<OptionValue> fields = one.getValue().fields(2);
      settings =
          settings.withConstraint(one.getKey(), fields.get(0).number(), fields.get(1).number());
    }
    for (Map.Entry<String, OptionValue> tie : named("--tie", "A=B", ties)) {
      settings = settings.withTie(tie.getKey(), tie.getValue().parameter());
    }
    return settings;
  }

  /** Notes the start values and limits that fixing and tying leave nothing to do. */
  public void noteIgnored(Output output) {
    ParameterSettings settings = parameters();
    noteUnfitted(
        names -> !Collections.disjoint(names, settings.fixed().keySet()),
        "which is fixed; take it out of --fix to fit it",
        output);
    for (String name : settings.starts().keySet()) {
      Set<String> started = tiedTo(name, settings);
      started.retainAll(settings.starts().keySet());
      if (started.stream().map(settings.starts()::get).distinct().count() > 1) {
        output.ignored.add(
            "on all but one of " + String.join(", ", started) + ", which are tied; start only one",
            "--start");
      }
    }
  }

  /**
   * Notes the start values and limits of parameters that are not fitted.
   *
   * @param isUnfitted is asked about a parameter together with those tied to it
   */
  public void noteUnfitted(Predicate<Set<String>> isUnfitted, String reason, Output output) {
    ParameterSettings settings = parameters();
    for (String name : settings.names()) {
      if (isUnfitted.test(tiedTo(name, settings))) {
        if (settings.starts().containsKey(name)) {
          output.ignored.add("on " + name + ", " + reason, "--start");
        }
        if (settings.limits().containsKey(name)) {
          output.ignored.add("on " + name + ", " + reason, "--limit");
        }
      }
    }
  }

  /** Notes that --sampling does nothing, if these data have no bins. */
  public static void noteUnbinned(Data data, Output output) {
    if (data instanceof Sample) {
      output.ignored.add("on a sample, which has no bins; give --bins N:LO:HI", "--sampling");
    } else if (data instanceof Points && !((Points) data).binning().isPresent()) {
      output.ignored.add("on points without bins; give each its edges, low and high", "--sampling");
    }
  }

  /** Returns a parameter and all that ties make equal to it. */
  private static Set<String> tiedTo(String name, ParameterSettings settings) {
    Parameters all = new Parameters(new ArrayList<>(settings.names()), settings);
    int leader = all.leader(all.place(name));
    return all.names.stream()
        .filter(other -> all.leader(all.place(other)) == leader)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Iterable<Map.Entry<String, OptionValue>> named(
      String flag, String form, List<String> texts) {
    return OptionValue.byName(OptionValue.items(flag, form, texts)).entrySet();
  }
}
