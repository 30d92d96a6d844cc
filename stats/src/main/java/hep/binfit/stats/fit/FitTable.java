package hep.binfit.stats.fit;

import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.TextTable;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A result as text for people. */
final class FitTable {
  private final FitResult result;
  private final boolean withProfile;

  private final Range window;

  FitTable(FitResult result, boolean withProfile, Range window) {
    this.window = window;
    this.result = result;
    this.withProfile = withProfile;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(heading()).append("\n\n").append(parameters());
    if (!result.yields().isEmpty()) {
      text.append('\n').append(yields("component", Range.ALL));
    }
    if (!window.equals(Range.ALL)) {
      text.append('\n').append(yields("in " + window, window));
    }
    text.append('\n').append(goodness());
    List<Warning> warnings = new ArrayList<>(result.warnings());
    if (withProfile) {
      warnings.addAll(result.profileWarnings());
      Stream.of(Range.ALL, window)
          .distinct()
          .forEach(range -> warnings.addAll(result.yieldProfileWarnings(range)));
    }
    for (Warning warning : warnings) {
      text.append('\n').append(warning);
    }
    return text.toString();
  }

  private String heading() {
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
            + ": "
            + (result.isValid() ? "converged" : "NOT VALID (" + result.status() + ")")
            + (result.passes() == 0
                ? ""
                : " after " + result.passes() + (result.passes() == 1 ? " pass" : " passes"));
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

  private TextTable parameters() {
    boolean profiled = withProfile && result.hasProfile();
    TextTable table = new TextTable("lrrrrl");
    table.row("parameter", "value", "error", profiled ? "lower" : "", profiled ? "upper" : "");
    for (FittedParameter parameter : result.parameters()) {
      boolean offsets = profiled && !parameter.isFixed();
      Interval profile = offsets ? result.profile(parameter.name()) : Interval.of(0, 0);
      String[] numbers =
          Numbers.roundedToErrors(
              parameter.value(), parameter.error(), profile.lower(), profile.upper());
      String tie = result.fitter().parameters().ties().get(parameter.name());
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
          parameter.isFixed()
              ? "fixed"
              : parameter.isAtLimit() ? "at limit" : tie == null ? "" : "= " + tie);
    }
    return table;
  }

  private TextTable yields(String title, Range range) {
    boolean profiled = withProfile && result.hasProfile();
    TextTable table =
        new TextTable("lrrrr")
            .row(title, "yield", "error", profiled ? "lower" : "", profiled ? "upper" : "");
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

  private String goodness() {
    String statistic = "statistic " + orDash(Numbers.text(result.statistic(), 6));
    if (result.method() == FitMethod.UNBINNED) {
      return statistic + "; an unbinned fit says nothing about goodness of fit";
    }
    boolean tested =
        Double.isFinite(result.chiSquare()) && result.chiSquare() != result.statistic();
    return statistic
        + (tested ? "; test " + Numbers.text(result.chiSquare(), 6) : "")
        + ", ndf "
        + result.ndf()
        + ", p-value "
        + Numbers.pValue(result.pValue(), 3)
        + (Double.isNaN(result.pValue()) ? "" : " (" + result.goodness.name + ")");
  }

  private static String orDash(String number) {
    return number.equals("NaN") ? "-" : number;
  }
}
