package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.Choices;
import hep.binfit.cli.internal.option.ModelOptions;
import hep.binfit.cli.internal.option.OptionValue;
import hep.binfit.cli.internal.option.PValueOption;
import hep.binfit.cli.internal.option.PlotOptions;
import hep.binfit.cli.internal.option.ToyOptions;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.formats.internal.report.ToyReports;
import hep.binfit.plots.Plot;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.toys.Study;
import hep.binfit.stats.toys.StudyResult;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.Weights;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Measure the bias, spread, pull and coverage of fit methods with toys, 1000 by default.",
    footer = {"binfit study --model g --true amplitude=9,mean=0,sigma=1 --bins 20:-5:5 --toys 200"})
final class StudyCommand extends PlottingCommand {
  private static final long DEFAULT_TOYS = 1000;
  private static final String WEIGHTS_FORM = "MEAN[:SPREAD[:NEGATIVE]]";

  @Option(
      names = "--model",
      paramLabel = "M",
      required = true,
      order = 1,
      description = "A sum of named shapes, such as g+p1, or a formula, such as 'n*exp(-x/tau)+c'.")
  String model = "";

  @Option(
      names = "--true",
      paramLabel = "A=1,B=2",
      order = 2,
      description = "The values to simulate. The model gives a bin's expected content.")
  List<String> truth = new ArrayList<>();

  @Option(
      names = "--bins",
      paramLabel = "N:LO:HI",
      required = true,
      order = 3,
      description = "The bins. Repeat it for each further axis.")
  List<String> bins = new ArrayList<>();

  @Option(
      names = {"--methods", "--method"},
      paramLabel = "METHODS",
      order = 4,
      completionCandidates = Choices.Methods.class,
      description = "Some of ${COMPLETION-CANDIDATES}, between commas. Default: auto.")
  List<String> methods = new ArrayList<>();

  @Option(
      names = "--trials",
      paramLabel = "N",
      order = 5,
      description = "Simulate an efficiency, with N trials in each bin.")
  @Nullable String trials;

  @Option(
      names = "--weights",
      paramLabel = WEIGHTS_FORM,
      order = 6,
      description =
          "Simulate weighted events. MEAN is a number or a formula in x, SPREAD the weights' "
              + "standard deviation over that mean, and NEGATIVE the share whose sign is then flipped.")
  @Nullable String weights;

  @Mixin ModelOptions settings = new ModelOptions();

  @Option(
      names = "--start-from-data",
      order = 150,
      description = "Start each fit as 'binfit fit' does, not at the true values.")
  boolean startsFromData;

  @Option(names = "--sandwich", order = 151, description = "Study the sandwich errors.")
  boolean sandwich;

  @Mixin PValueOption pValueMethod = new PValueOption();

  @Option(
      names = "--profile",
      order = 200,
      description = "Study the coverage of profile intervals.")
  boolean profile;

  @Mixin ToyOptions toys = new ToyOptions();

  private boolean avoidsQuasi;

  @Override
  void useUncalibratedDefaults() {
    pValueMethod.name = PValueMethod.CHI2.toString();
    avoidsQuasi = weights != null;
  }

  @Override
  public ExitStatus run(Output output) throws IOException {
    long seed = toys.withDefault(DEFAULT_TOYS).toys().seed();
    plot.claim(output);
    plot.refuse("a study", "--x-title", "--y-title", "--names", "--panels", PlotOptions.OMIT_PULLS);
    Study study = study(output);
    Optional<List<Tally>> tallies = toys.run(output, study.experiments());
    if (!tallies.isPresent()) {
      return ExitStatus.DONE;
    }
    StudyResult result = study.result(tallies.get());
    output.print(
        () -> ToyReports.of(result, seed), out -> out.write(result + "\nseed " + seed + "\n"));
    plot.write(() -> Plot.of(result));
    if (tallies.get().stream().allMatch(tally -> tally.succeeded() == 0)) {
      output.note("binfit: no toy's fit was valid; see the warnings");
      return ExitStatus.NO_VALID_RESULT;
    }
    return ExitStatus.DONE;
  }

  private Study study(Output output) {
    Binning binning =
        Binning.of(
            OptionValue.items("--bins", "N:LO:HI", bins).stream()
                .map(OptionValue::axis)
                .toArray(Axis[]::new));
    Map<String, Double> values = new LinkedHashMap<>();
    OptionValue.byName(OptionValue.items("--true", "A=1,B=2", truth))
        .forEach((name, value) -> values.put(name, value.number()));
    Fitter fitter = settings.configure(Fitter.of(resolved(FitMethod.AUTO)), binning.dimension());
    Model shape = Model.parse(model);
    FitMethod[] compared =
        OptionValue.items("--methods", "A,B", methods).stream()
            .map(name -> FitMethod.parse(name.text()))
            .toArray(FitMethod[]::new);
    if (!Arrays.asList(compared).contains(FitMethod.BAKER_COUSINS)) {
      // A study takes no method twice.
      Arrays.setAll(compared, k -> resolved(compared[k]));
    }
    noteIgnored(shape, compared, output);
    Fitter tested = pValueMethod.configure(fitter);
    fitter = isUnbinned(compared) ? fitter : tested;
    Study study =
        Study.of(shape, values, binning)
            .withFitter(sandwich ? fitter.withSandwichErrors() : fitter)
            .withMethods(compared);
    if (trials != null) {
      study = study.withTrials(OptionValue.of("--trials", "N", trials).count());
    }
    if (weights != null) {
      study = study.withWeights(weightsOf(OptionValue.of("--weights", WEIGHTS_FORM, weights)));
    }
    study = startsFromData ? study.withStartFromData() : study;
    return profile ? study.withProfileErrors() : study;
  }

  private FitMethod resolved(FitMethod method) {
    return avoidsQuasi && method == FitMethod.AUTO ? FitMethod.BAKER_COUSINS : method;
  }

  private static boolean isUnbinned(FitMethod[] compared) {
    return compared.length == 1 && compared[0] == FitMethod.UNBINNED;
  }

  private void noteIgnored(Model shape, FitMethod[] compared, Output output) {
    settings.noteIgnored(output);
    if (isUnbinned(compared)) {
      output.ignored.add(
          "on an unbinned fit; add a binned method to --methods", "--sampling", "--p-value");
    }
    ParameterSettings given = settings.parameters();
    if (shape.parameterNames().stream()
        .allMatch(name -> given.starts().containsKey(name) || given.fixed().containsKey(name))) {
      output.ignored.add(
          "when every free parameter has a start value; take some out of --start",
          "--start-from-data");
    }
  }

  private static Weights weightsOf(OptionValue option) {
    List<OptionValue> parts = option.split(':');
    if (parts.size() > 3) {
      throw option.malformed("there are more than two colons");
    }
    OptionValue mean = parts.get(0);
    double spread = parts.size() > 1 ? parts.get(1).number() : 0;
    double negative = parts.size() > 2 ? parts.get(2).number() : 0;
    if (!mean.text().matches(".*\\b[xyz]\\b.*")) {
      return option.quoting(
          () -> Weights.of(mean.number()).withSpread(spread).withNegativeShare(negative));
    }
    Model formula = option.quoting(() -> Model.parse(mean.text()));
    if (!formula.parameterNames().isEmpty()) {
      throw option.refusal(
          "the formula has the parameter " + formula.parameterNames().get(0) + "; write its value");
    }
    return option.quoting(
        () ->
            Weights.of(x -> formula.value(x, new double[0]))
                .withSpread(spread)
                .withNegativeShare(negative));
  }
}
