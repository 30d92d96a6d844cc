package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.DataTable;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.Section;
import hep.binfit.formats.internal.report.JsonObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.Estimates;
import hep.binfit.stats.fit.FitResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for more of a fit than its table. */
public final class FitDetails {
  @Option(
      names = "--contour",
      paramLabel = Contour.FORM,
      order = 201,
      description =
          "Add the profile contour of two parameters, where the statistic has risen by RISE "
              + "(default 1; 2.3 encloses 68%%). Repeatable.")
  List<String> contours = new ArrayList<>();

  @Option(
      names = "--band",
      paramLabel = ConfidenceBand.FORM,
      order = 202,
      description = "Add the fitted curve and its error at evenly spaced points.")
  @Nullable String band;

  @Option(names = "--pulls", order = 203, description = "Add each bin's expectation and pull.")
  public boolean pulls;

  /** Checks the options before the fit, and returns what makes their sections after it. */
  public List<Function<FitResult, Section>> plan(Data data, Output output) {
    List<Function<FitResult, Section>> plan = new ArrayList<>();
    planWhole(output).forEach(step -> plan.add(step::apply));
    plan.addAll(planSet(data));
    return plan;
  }

  /** Does the same for the sections about the parameters alone. */
  public List<Function<Estimates, Section>> planWhole(Output output) {
    List<Function<Estimates, Section>> plan = new ArrayList<>();
    if (!contours.isEmpty()) {
      List<Function<Estimates, Contour>> asked =
          contours.stream().map(Contour::parse).collect(Collectors.toList());
      plan.add(
          fit -> {
            List<Contour> drawn =
                asked.stream().map(c -> c.apply(fit)).collect(Collectors.toList());
            drawn.forEach(contour -> output.warn(contour.warnings));
            return Contour.section(drawn);
          });
    }
    return plan;
  }

  /** Does the same for the sections about one data set. */
  public List<Function<FitResult, Section>> planSet(Data data) {
    List<Function<FitResult, Section>> plan = new ArrayList<>();
    if (band != null) {
      plan.add(new ConfidenceBand(band, data.dimension())::section);
    }
    if (pulls) {
      if (data instanceof Sample) {
        throw new BadInputException("a sample has no pulls; bin it with --bins N:LO:HI");
      }
      plan.add(FitDetails::pullsOf);
    }
    return plan;
  }

  private static Section pullsOf(FitResult result) {
    double[] expected = result.expected();
    double[] pulls = result.pulls();
    return new Section(
        () -> JsonObject.EMPTY.with("expected", expected).with("pulls", pulls),
        out ->
            DataTable.of(result.data())
                .numbers("expected", i -> expected[i])
                .numbers("pull", i -> Math.rint(100 * pulls[i]) / 100)
                .write(out, result.bins()));
  }
}
