package hep.binfit.stats.fit;

import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.TextTable;
import hep.binfit.stats.model.Sampling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A result as text for people. */
final class FitTable {
  private static final double ROUNDING = 1e-9;

  private final Estimates whole;
  private final boolean profiled;
  private final StringBuilder text = new StringBuilder();
  private final Set<Warning> warnings;

  FitTable(Estimates whole, boolean withProfile) {
    this.whole = whole;

    profiled = withProfile && whole.hasProfile();
    warnings = new LinkedHashSet<>(whole.warnings());
    if (withProfile) {
      warnings.addAll(whole.profileWarnings());
    }
  }

  String of(FitResult result, Range window) {
    text.append(heading(result, ": " + ending())).append("\n\n").append(parameters(result));
    addYields(result, window);
    return finished(result.method() == FitMethod.UNBINNED);
  }

  String ofSets(JointResult joint, List<Range> windows) {
    List<FitResult> sets = joint.sets();
    text.append("simultaneous fit of ")
        .append(Numbers.counted(sets.size(), "data set"))
        .append(": ")
        .append(ending())
        .append("\n\n")
        .append(parameters(sets.get(0)));
    for (FitResult set : sets) {
      text.append('\n')
          .append(set.channel.name.isEmpty() ? "" : set.channel.name + ": ")
          .append(heading(set, "; statistic " + orDash(Numbers.text(set.statistic(), 6))))
          .append('\n');
      addYields(set, set.set < windows.size() ? windows.get(set.set) : Range.ALL);
    }
    return finished(sets.stream().anyMatch(set -> set.method() == FitMethod.UNBINNED));
  }

  private void addYields(FitResult result, Range window) {
    if (!result.yields().isEmpty()) {
      text.append('\n').append(yields(result, "component", Range.ALL));
    }
    if (!window.equals(Range.ALL)) {
      text.append('\n').append(yields(result, "window " + window, window));
    }
  }

  private String finished(boolean unbinned) {
    text.append('\n').append(goodness(unbinned));
    warnings.forEach(warning -> text.append('\n').append(warning));
    return text.toString();
  }

  private String ending() {
    return (whole.isValid() ? "converged" : "NOT VALID (" + whole.status() + ")")
        + (whole.passes() == 0
            ? ""
            : " after " + whole.passes() + (whole.passes() == 1 ? " pass" : " passes"));
  }

  private static String heading(FitResult result, String ending) {
    Data data = result.data();
    String noun =
        data instanceof Sample ? "event" : result.takenAs() == DataKind.POINTS ? "point" : "bin";
    boolean histogram = data instanceof Histogram;
    boolean weighted =
        result.takenAs() == DataKind.WEIGHTED
            || (data instanceof Sample && ((Sample) data).isWeighted());
    String heading =
        result.method()
            + " fit of "
            + result.model()
            + " to "
            + Numbers.counted(result.binsUsed(), (weighted ? "weighted " : "") + noun)
            + (result.range().equals(Range.ALL) ? "" : ", " + result.rangeUsed())
            + ((data instanceof Efficiency
                    ? result.sampling() == Sampling.INTEGRAL
                    : histogram && result.sampling() != Sampling.INTEGRAL)
                ? ", " + result.sampling() + " sampling"
                : "")
            + ending;
    if (histogram && !((Histogram) data).binning().isUniform() && result.referenceWidth() > 0) {
      heading +=
          "\nThe bins are unequal: the model is the content of a bin of "
              + (data.dimension() == 1 ? "width " : "size ")
              + Numbers.text(result.referenceWidth())
              + (result.takenAs() == DataKind.WEIGHTED
                  ? ". If they were divided by their sizes, give --as density."
                  : ".");
    }
    return result.notes().stream().reduce(heading, (text, note) -> text + "\n" + note);
  }

  /** Values that are no estimates get the digits of the first set's axis. */
  private TextTable parameters(FitResult result) {
    TextTable table = new TextTable("lrrrrl");
    table.row("parameter", "value", "error", profiled ? "lower" : "", profiled ? "upper" : "");
    for (FittedParameter parameter : whole.parameters()) {
      boolean offsets = profiled && !parameter.isFixed();
      Interval profile = offsets ? result.profile(parameter.name()) : Interval.of(0, 0);
      String[] numbers =
          Numbers.roundedToErrors(
              parameter.value(), parameter.error(), profile.lower(), profile.upper());

      table.row(
          parameter.name(),
          parameter.isFixed()
              ? Numbers.text(parameter.value())
              : result.isValid()
                  ? numbers[0]
                  : Numbers.onAxis(
                      parameter.value(),
                      6,
                      Numbers.ends(
                          (result.data() instanceof Sample ? result.range() : result.rangeUsed())
                              .intervals(0))),
          parameter.isFixed() ? "" : orDash(numbers[1]),
          offsets ? numbers[2] : "",
          offsets ? "+" + numbers[3] : "",
          remark(parameter, profile));
    }
    return table;
  }

  private String remark(FittedParameter parameter, Interval profile) {
    if (parameter.isFixed() || parameter.isAtLimit()) {
      return parameter.isFixed() ? "fixed" : "at limit";
    }
    String tie = whole.fitter().parameters().ties().get(parameter.name());
    if (tie != null) {
      return "= " + tie;
    }
    return profiled && reachesLimit(parameter, profile) ? "interval ends at a limit" : "";
  }

  private boolean reachesLimit(FittedParameter parameter, Interval offsets) {
    Likelihood likelihood = whole.estimate.likelihood;
    int place = likelihood.parameters.place(parameter.name());
    double slack = ROUNDING * (offsets.upper() - offsets.lower());
    return Double.isFinite(slack)
        && (parameter.value() + offsets.lower() <= likelihood.coordinates.lower(place) + slack
            || parameter.value() + offsets.upper() >= likelihood.coordinates.upper(place) - slack);
  }

  private TextTable yields(FitResult result, String title, Range range) {
    if (profiled) {
      warnings.addAll(result.yieldProfileWarnings(range));
    }
    TextTable table =
        new TextTable("lrrrr")
            .row(
                title,
                result.data() instanceof Efficiency ? "passed" : "yield",
                "error",
                profiled ? "lower" : "",
                profiled ? "upper" : "");
    for (Yield one : result.yields(range)) {
      Interval profile = profiled ? result.yieldProfile(one.component(), range) : Interval.of(0, 0);
      String[] numbers =
          Numbers.roundedToErrors(one.value(), one.error(), profile.lower(), profile.upper());
      table.row(
          one.component(),
          numbers[0],
          orDash(numbers[1]),
          profiled ? numbers[2] : "",
          profiled ? "+" + numbers[3] : "");
    }
    return table;
  }

  private String goodness(boolean unbinned) {
    String statistic = "statistic " + orDash(Numbers.text(whole.statistic(), 6));
    if (unbinned) {
      return statistic + "; an unbinned fit says nothing about goodness of fit";
    }
    // Iterated least squares reports Pearson's statistic, but its calibrated test is of the
    // deviance.
    double test =
        Double.isNaN(whole.pValue()) ? whole.chiSquare() : whole.goodness.tested().statistic;
    boolean differs =
        Math.abs(test - whole.statistic()) > ROUNDING * (1 + Math.abs(test))
            && Double.isFinite(test);
    return statistic
        + (differs ? "; test " + Numbers.text(test, 6) : "")
        + ", ndf "
        + whole.ndf()
        + ", p-value "
        + Numbers.pValue(whole.pValue(), 3)
        + (Double.isNaN(whole.pValue()) ? "" : " (" + whole.goodness.name + ")");
  }

  private static String orDash(String number) {
    return number.equals("NaN") ? "-" : number;
  }
}
