package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.BareColumn;
import hep.binfit.cli.internal.option.BlindOption;
import hep.binfit.cli.internal.option.Channels;
import hep.binfit.cli.internal.option.Choices;
import hep.binfit.cli.internal.option.EachOption;
import hep.binfit.cli.internal.option.FitDetails;
import hep.binfit.cli.internal.option.JointOptions;
import hep.binfit.cli.internal.option.OptionValue;
import hep.binfit.cli.internal.option.PValueOption;
import hep.binfit.cli.internal.option.PlotOptions;
import hep.binfit.cli.internal.option.SetOptions;
import hep.binfit.cli.internal.option.ToyOptions;
import hep.binfit.cli.internal.option.WindowOption;
import hep.binfit.cli.internal.output.ExitStatus;
import hep.binfit.cli.internal.output.IgnoredOptions;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.Section;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.formats.internal.report.JsonReport;
import hep.binfit.plots.Plot;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.toys.ToyPValue;
import hep.binfit.stats.toys.ToyTest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Fit a model to a histogram, an efficiency, points or events, or fit a pyhf workspace.",
    footer = {
      "binfit fit peak.csv --model g+p0",
      "binfit fit events.csv:mass --cut 'pt>20' --model 'ns*pdf(g)+nb*pdf(p0)' --profile",
      "binfit fit mixture.csv --template s=signal.csv --template b=background.csv"
    })
final class FitCommand extends PlottingCommand {
  @Mixin JointOptions joint = new JointOptions();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      order = 3,
      completionCandidates = Choices.Methods.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto, which chooses by the data.")
  String method = FitMethod.AUTO.toString();

  @Option(
      names = "--core",
      paramLabel = "K",
      order = 149,
      description = "Fit a peak within K sigma of its mean, until the bins stop changing.")
  @Nullable String core;

  @Option(
      names = "--sandwich",
      order = 151,
      description = "Take errors from the sandwich estimate instead of the Hessian.")
  boolean sandwich;

  @Mixin PValueOption pValueMethod = new PValueOption();

  @Option(names = "--profile", order = 200, description = "Add profile-likelihood (MINOS) errors.")
  boolean profile;

  @Mixin BlindOption blind = new BlindOption();
  @Mixin WindowOption windowOption = new WindowOption();
  @Mixin FitDetails details = new FitDetails();
  @Mixin EachOption each = new EachOption();
  @Mixin ToyOptions toys = new ToyOptions();

  /** Whether this is the merge of shards that binfit 0.1.0 wrote. */
  private boolean asReleased;

  /** Prints a result, with the sections that it has by then. */
  interface Printer {
    void print() throws IOException;
  }

  @Override
  void useUncalibratedDefaults() {
    pValueMethod.name = PValueMethod.CHI2.toString();
    asReleased = true;
  }

  @Override
  public ExitStatus run(Output output) throws IOException {
    plot.claim(output);
    toys.check();
    boolean forEach = each.isGiven(output);
    if (forEach) {
      blind.refuse("--each; fit one channel at a time");
      plot.refuse(
          "--each, which has a chart for each parameter",
          "--y-title",
          "--names",
          "--panels",
          PlotOptions.OMIT_PULLS);
    }
    blind.claim(output);
    if (joint.needsWorkspace() || !joint.further.isEmpty()) {
      if (forEach) {
        throw new UsageException(
            "--each fits one model to each channel; give --model or --template, and no --and");
      }
      Fitter fitter = fitter();
      return new JointRun(this, fitter.method(), output).run(fitter);
    }
    SetOptions set = joint.first;
    Optional<double[][]> systematics = set.systematics(output);
    Fitter fitter = systematics.map(fitter()::withSystematics).orElseGet(this::fitter);
    fitter = set.xErrors().map(fitter::withXErrors).orElse(fitter);
    BareColumn bare = BareColumn.of(fitter.method());
    if (forEach) {
      return fitEach(fitter, bare, output);
    }
    Data data = blind.hide(set.input.read(bare, output));
    if (asReleased && data instanceof Points && !((Points) data).binning().isPresent()) {
      data = ReleasedPoints.of((Points) data, output);
    }
    set.checkSampling(data);
    plot.check(data);
    Range window = windowOption.window(data);
    List<Function<FitResult, Section>> plan = details.plan(data, output);
    fitter =
        set.settings
            .configure(fitter, data.dimension())
            .withRange(blind.range(data, set.settings.range));
    Model shape = set.model.read(set.input, data, output);
    plot.check(shape);
    FitResult result = fit(fitter, data, shape, output);
    // Only the fit tells whether a histogram holds events. Refuse a window before any toys run.
    result.yields(window);
    set.settings.noteIgnored(output);
    set.noteIgnored(data, output);
    List<Section> sections = new ArrayList<>();
    if (result.isValid()) {
      plan.forEach(step -> sections.add(step.apply(result)));
    }
    return conclude(
        result,
        sections,
        () ->
            systematics
                .map(matrix -> ToyTest.of(result, matrix))
                .orElseGet(() -> ToyTest.of(result)),
        () -> print(result, window, sections, output),
        output);
  }

  /**
   * Runs any toys and puts their section first, prints the result, and returns how the command
   * ends.
   */
  ExitStatus conclude(
      Estimates result,
      List<Section> sections,
      Supplier<ToyTest> test,
      Printer printer,
      Output output)
      throws IOException {
    boolean simulates = toys.areDue(result.isValid(), output);
    if (!result.isValid()) {
      output.ignored.add(IgnoredOptions.NOT_VALID, "--contour", "--band", "--pulls");
      printer.print();
      output.note("binfit: the fit is not valid (" + result.status() + "); see its warnings");
      return ExitStatus.NO_VALID_RESULT;
    }
    if (!simulates) {
      printer.print();
      return ExitStatus.DONE;
    }
    Optional<ToyPValue> pValue = toys.pValue(output, test.get());
    if (!pValue.isPresent()) {
      return ExitStatus.DONE;
    }
    sections.add(0, toys.section(pValue.get()));
    printer.print();
    return ToyOptions.statusOf(pValue.get(), output);
  }

  /** Writes the plot, if one was asked for, with the profile errors and the toys' p-value. */
  void draw(Supplier<Plot> plain) {
    plot.write(
        () ->
            blind.markedOn(toys.statedOn(profile ? plain.get().withProfileErrors() : plain.get())));
  }

  private ExitStatus fitEach(Fitter fitter, BareColumn bare, Output output) throws IOException {
    SetOptions set = joint.first;
    Channels channels = each.channels(set.input, bare, output);
    ChannelTable table;
    try (Channels open = channels) {
      ChannelFits fits = new ChannelFits(open, profile, each.csv, output);
      Data first = fits.first();
      set.checkSampling(first);
      Fitter configured = set.settings.configure(fitter, first.dimension());
      Model shape = set.model.read(set.input, first, output);
      table = fits.run(data -> fit(configured, data, shape, output), windowOption.window(first));
      set.settings.noteIgnored(output);
      set.noteIgnored(first, output);
    }
    toys.areDue(false, output);
    return table.print(channels, plot, output);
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
    boolean mayBeNew =
        result.method() == FitMethod.QUASI
            || result.method() == FitMethod.BARLOW_BEESTON
            || (core != null && result.method() == FitMethod.BAKER_COUSINS);
    return asReleased && mayBeNew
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
    draw(() -> Plot.of(result).withWindow(window));
  }

  private Fitter fitter() {
    Fitter fitter = Fitter.of(FitMethod.parse(method));
    fitter = core == null ? fitter : fitter.withCore(OptionValue.of("--core", "K", core).number());
    return sandwich ? fitter.withSandwichErrors() : fitter;
  }
}
