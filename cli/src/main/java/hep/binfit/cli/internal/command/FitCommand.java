package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.BareColumn;
import hep.binfit.cli.internal.option.Channels;
import hep.binfit.cli.internal.option.Choices;
import hep.binfit.cli.internal.option.DataArgument;
import hep.binfit.cli.internal.option.EachOption;
import hep.binfit.cli.internal.option.FitDetails;
import hep.binfit.cli.internal.option.ModelArgument;
import hep.binfit.cli.internal.option.ModelOptions;
import hep.binfit.cli.internal.option.OptionValue;
import hep.binfit.cli.internal.option.PValueOption;
import hep.binfit.cli.internal.option.ToyOptions;
import hep.binfit.cli.internal.option.WindowOption;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.IgnoredOptions;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.Section;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.plots.Plot;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.ToyPValue;
import hep.binfit.stats.toys.ToyTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Fit a model to a histogram, an efficiency, points or a sample.")
final class FitCommand extends PlottingCommand {
  @Mixin DataArgument input = new DataArgument();
  @Mixin ModelArgument model = new ModelArgument();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      order = 3,
      completionCandidates = Choices.Methods.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
  String method = FitMethod.AUTO.toString();

  @Mixin ModelOptions settings = new ModelOptions();

  @Option(
      names = "--core",
      paramLabel = "K",
      order = 149,
      description = "Fit a peak within K sigma of its mean, until the bins stop changing.")
  @Nullable String core;

  @Option(
      names = "--covariance",
      paramLabel = "MATRIX.csv",
      order = 150,
      description = "Add a systematic covariance of the bins: bare rows of numbers.")
  @Nullable Path covariance;

  @Option(
      names = "--sandwich",
      order = 151,
      description = "Take errors from the sandwich estimate instead of the Hessian.")
  boolean sandwich;

  @Mixin PValueOption pValueMethod = new PValueOption();

  @Option(names = "--profile", order = 200, description = "Add profile-likelihood errors.")
  boolean profile;

  @Mixin WindowOption windowOption = new WindowOption();
  @Mixin FitDetails details = new FitDetails();
  @Mixin EachOption each = new EachOption();
  @Mixin ToyOptions toys = new ToyOptions();

  private boolean avoidsQuasi;

  @Override
  void useUncalibratedDefaults() {
    pValueMethod.name = PValueMethod.CHI2.toString();
    avoidsQuasi = true;
  }

  @Override
  public ExitStatus run(Output output) throws IOException {
    model.requireGiven();
    plot.claim(output);
    toys.isGiven();
    Optional<double[][]> systematics =
        Optional.ofNullable(covariance).map(file -> input.options.readMatrix(file, output));
    Fitter fitter = systematics.map(fitter()::withSystematics).orElseGet(this::fitter);
    boolean unbinned = FitMethod.parse(method) == FitMethod.UNBINNED;
    BareColumn bare = unbinned ? BareColumn.VALUES : BareColumn.UNSETTLED;
    if (each.isGiven(output)) {
      return fitEach(fitter, bare, output);
    }
    Data data = input.read(bare, output);
    checkSampling(data);
    plot.check(data);
    Range window = windowOption.window(data);
    List<Function<FitResult, Section>> plan = details.plan(data, output);
    FitResult result =
        fit(
            settings.configure(fitter, data.dimension()),
            data,
            model.read(input, data, output),
            output);
    // Only the fit tells whether a histogram holds events. Refuse a window before any toys run.
    result.yields(window);
    noteIgnored(data, output);
    boolean simulates = toys.areDue(result.isValid(), output);
    if (!result.isValid()) {
      output.ignored.add(IgnoredOptions.NOT_VALID, "--contour", "--band", "--pulls");
      print(result, window, Collections.emptyList(), output);
      output.note("binfit: the fit is not valid (" + result.status() + "); see its warnings");
      return ExitStatus.NO_VALID_RESULT;
    }
    List<Section> sections = new ArrayList<>();
    plan.forEach(step -> sections.add(step.apply(result)));
    if (!simulates) {
      print(result, window, sections, output);
      return ExitStatus.DONE;
    }
    ToyTest test =
        systematics.map(matrix -> ToyTest.of(result, matrix)).orElseGet(() -> ToyTest.of(result));
    Optional<ToyPValue> pValue = toys.pValue(output, test);
    if (!pValue.isPresent()) {
      return ExitStatus.DONE;
    }
    sections.add(0, toys.section(pValue.get()));
    print(result, window, sections, output);
    return ToyOptions.statusOf(pValue.get(), output);
  }

  private ExitStatus fitEach(Fitter fitter, BareColumn bare, Output output) throws IOException {
    Channels channels = each.channels(input, bare, output);
    ChannelTable table;
    try (Channels open = channels) {
      ChannelFits fits = new ChannelFits(open, profile, each.csv, output);
      Data first = fits.first();
      checkSampling(first);
      Fitter configured = settings.configure(fitter, first.dimension());
      Model shape = model.read(input, first, output);
      table = fits.run(data -> fit(configured, data, shape, output), windowOption.window(first));
      noteIgnored(first, output);
    }
    toys.areDue(false, output);
    return table.print(channels, plot, output);
  }

  private void checkSampling(Data data) {
    if (data instanceof Sample && settings.sampling() != Sampling.INTEGRAL) {
      throw new BadInputException(
          "a sample has no bins for --sampling; leave it out, or give --bins N:LO:HI");
    }
  }

  private void noteIgnored(Data data, Output output) {
    settings.noteIgnored(output);
    ModelOptions.noteUnbinned(data, output);
    if (covariance != null) {
      output.ignored.add(
          "with --covariance, which takes the variances as known; give one of them", "--sandwich");
    }
  }

  private FitResult fit(Fitter plain, Data data, Model shape, Output output) {
    Optional<PValueMethod> asked = pValueMethod.asked();
    if (data instanceof Sample) {
      output.ignored.add("on a sample, which has no p-value; give --bins N:LO:HI", "--p-value");
      return plain.fit(data, shape);
    }
    Fitter fitter = pValueMethod.configure(plain);
    FitResult result = fitter.fit(data, shape);
    if (asked.isPresent() && asked.get() != result.pValueMethod()) {
      output.ignored.add(
          "on measured values, whose chi-square needs no calibration; leave it out", "--p-value");
    }
    // The fits that choose a core's bins may have been quasi even if the last was not.
    boolean mayBeQuasi =
        result.method() == FitMethod.QUASI
            || (core != null && result.method() == FitMethod.BAKER_COUSINS);
    return avoidsQuasi && mayBeQuasi
        ? fitter.withMethod(FitMethod.BAKER_COUSINS).fit(data, shape)
        : result;
  }

  private void print(FitResult result, Range window, List<Section> sections, Output output)
      throws IOException {
    Section.print(
        output,
        () -> JsonReport.of(result, profile, window),
        out -> out.write(result.toString(profile, window) + "\n"),
        sections);
    plot.write(
        () -> toys.statedOn(profile ? Plot.of(result).withProfileErrors() : Plot.of(result)));
  }

  private Fitter fitter() {
    Fitter fitter = Fitter.of(FitMethod.parse(method));
    fitter = core == null ? fitter : fitter.withCore(OptionValue.of("--core", "K", core).number());
    return sandwich ? fitter.withSandwichErrors() : fitter;
  }
}
