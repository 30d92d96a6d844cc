package hep.binfit.cli;

import hep.binfit.stats.Interval;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that mean the same wherever there is a model. */
final class ModelOptions {
  @Mixin RangeOption range = new RangeOption();

  @Option(
      names = "--start",
      paramLabel = "A=1,B=2",
      order = 101,
      description = "Start values. Those not given come from the data.")
  List<String> starts = new ArrayList<>();

  @Option(
      names = "--fix",
      paramLabel = "A=1,B=2",
      order = 102,
      description = "Hold parameters at these values.")
  List<String> fixed = new ArrayList<>();

  @Option(
      names = "--limit",
      paramLabel = "A=LO:HI",
      order = 103,
      description = "Bound a parameter. Either end may be empty.")
  List<String> limits = new ArrayList<>();

  @Option(
      names = "--constrain",
      paramLabel = "A=VALUE:SIGMA",
      order = 104,
      description = "Add a Gaussian measurement of a parameter.")
  List<String> constraints = new ArrayList<>();

  @Option(
      names = "--tie",
      paramLabel = "A=B",
      order = 105,
      description = "Make parameter A equal to parameter B.")
  List<String> ties = new ArrayList<>();

  @Option(
      names = "--sampling",
      paramLabel = "SAMPLING",
      order = 106,
      completionCandidates = Choices.Samplings.class,
      description = "How the model meets a bin: ${COMPLETION-CANDIDATES}. Default: integral.")
  String sampling = Sampling.INTEGRAL.toString();

  /** Returns a fitter with all of these options, for data with so many axes. */
  Fitter configure(Fitter fitter, int dimension) {
    return fitter
        .withRange(range.range(dimension))
        .withSampling(sampling())
        .withParameters(parameters());
  }

  Sampling sampling() {
    return Sampling.parse(sampling);
  }

  ParameterSettings parameters() {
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
      settings = settings.withTie(tie.getKey(), tie.getValue().text().trim());
    }
    return settings;
  }

  private static Iterable<Map.Entry<String, OptionValue>> named(
      String flag, String form, List<String> texts) {
    return OptionValue.byName(OptionValue.items(flag, form, texts)).entrySet();
  }
}
