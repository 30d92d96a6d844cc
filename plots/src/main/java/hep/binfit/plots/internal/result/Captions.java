package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.toys.ToyPValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Numbers and warnings as they are written beside a plot. */
final class Captions {

  private Captions() {}

  /** Returns a number as markup, with a true minus sign and a power of ten. */
  static String number(double value, int digits) {
    return typeset(Numbers.text(value, digits));
  }

  /** Returns "value ± error", or the lower and upper errors stacked, rounded to the errors. */
  static String measured(double value, double... errors) {
    if (!(Math.abs(errors[0]) + Math.abs(errors[errors.length - 1]) > 0)) {
      return number(value, 4);
    }
    String[] texts = Numbers.roundedToErrors(value, errors);
    int power = texts[0].indexOf('e');
    String scale = power < 0 ? "" : texts[0].substring(power);
    String joined = texts[0] + " ± " + texts[errors.length];
    if (errors.length > 1 && !texts[1].equals("-" + texts[2])) {
      // A script has no room for a power of ten of its own.
      boolean flat = (texts[1] + texts[2]).replace(scale, "").contains("e");
      joined =
          texts[0]
              + (flat
                  ? " +" + texts[2] + " " + texts[1]
                  : " ^{+" + texts[2] + "}_{" + texts[1] + "}");
    }
    return typeset(scale.isEmpty() ? joined : "(" + joined.replace(scale, "") + ")" + scale);
  }

  /** Returns "name = value", with the name as it stands and the value as markup. */
  static Label named(String name, String value) {
    return Label.plain(name).plus(Label.marked(" = " + value));
  }

  static String probability(double p) {
    if (Double.isNaN(p)) {
      return "undefined";
    }
    return p < Numbers.SMALLEST_P_VALUE ? "< 10^{-300}" : p > 0.99 ? "> 0.99" : "= " + number(p, 2);
  }

  /** Returns the lines of a test. A p-value from toys stands in place of the asymptotic one. */
  static List<Label> test(
      String name,
      double statistic,
      int ndf,
      double p,
      boolean calibrated,
      Optional<ToyPValue> toys) {
    List<Label> lines = new ArrayList<>();
    if (Double.isFinite(statistic)) {
      lines.add(Label.marked(name + " / ndf = " + number(statistic, 4) + " / " + ndf));
    }
    // Iterated least squares states Pearson's χ², but the test that is calibrated is the
    // deviance's.
    String tested = name.contains("χ") ? " (calibrated deviance)" : " (calibrated)";
    String source = Double.isNaN(p) ? "" : calibrated ? tested : " (χ² distribution)";
    lines.add(
        Label.marked("p-value " + toys.map(Captions::fromToys).orElse(probability(p) + source)));
    return lines;
  }

  /** Tells whether two estimates agree so closely that they must be the same quantity. */
  static boolean areSame(double value, double error, double otherValue, double otherError) {
    return Math.abs(value - otherValue) + Math.abs(error - otherError)
        <= 1e-6 * (Math.abs(value) + error);
  }

  /** Returns the codes of a result's warnings and of those of its toys. */
  static List<Label> warnings(List<Warning> warnings, Optional<ToyPValue> toys) {
    List<Warning> all = new ArrayList<>(warnings);
    toys.ifPresent(found -> all.addAll(found.warnings()));
    return warnings(all);
  }

  /** Returns the warnings' codes after a gap; their sentences are in the printed result. */
  static List<Label> warnings(List<Warning> warnings) {
    String codes =
        warnings.stream().map(Warning::code).distinct().collect(Collectors.joining(", "));
    return codes.isEmpty()
        ? Collections.emptyList()
        : Arrays.asList(Label.EMPTY, Label.plain("Warnings: " + codes));
  }

  private static String fromToys(ToyPValue toys) {
    return (toys.exceeding() == 0 && toys.isDefined()
            ? "≤ " + number(toys.pValue(), 2)
            : probability(toys.pValue()))
        + " ("
        + Numbers.counted(toys.tally().succeeded(), "toy")
        + ")";
  }

  static String typeset(String number) {
    return number.replaceAll("e(-?\\d+)", "×10^{$1}").replace('-', '−').replace("inf", "∞");
  }
}
