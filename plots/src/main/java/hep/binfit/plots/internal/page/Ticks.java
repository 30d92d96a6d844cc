package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.text.Label;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The marks of an axis, as many as have room for their labels. Positions run from 0 to 1. */
final class Ticks {
  static final double SIZE = 17;

  private static final double SMALL_SIZE = 14;
  private static final int[] STEPS = {1, 2, 5};
  private static final double SLACK = 1e-9;

  final SortedMap<Double, Label> major = new TreeMap<>();
  final List<Double> minor = new ArrayList<>();

  /** Whether names are written at 45 degrees, because they have no room side by side. */
  final boolean slanted;

  /** The size of the labels, which is smaller for long names. */
  final double size;

  private final Scale scale;
  private final double length;
  private final boolean horizontal;

  Ticks(Scale scale, double length, boolean horizontal) {
    this.scale = scale;
    this.length = length;
    this.horizontal = horizontal;
    boolean lengthy =
        scale.names.values().stream().anyMatch(name -> Label.marked(name).width(SIZE) > 170);
    double named = lengthy ? SMALL_SIZE : SIZE;
    scale.names.forEach(
        (value, name) -> Label.marked(name).wrapped(named, 480, 1).forEach(l -> add(value, l)));
    boolean level = areApart(horizontal ? widestLabel(named) + 14 : named + 1);
    slanted = horizontal && !level && areApart(1.25 * named);
    boolean numbered = major.isEmpty() || !(level || slanted);
    size = numbered ? SIZE : named;
    // A blank name stands for an axis without marks.
    major.values().removeIf(name -> name.text().trim().isEmpty());
    if (numbered) {
      if (scale.log && scale.upper > 6 * scale.lower) {
        decades();
      } else {
        multiples();
      }
    }
  }

  double widestLabel() {
    return widestLabel(size);
  }

  private double widestLabel(double at) {
    return major.values().stream().mapToDouble(label -> label.width(at)).max().orElse(0);
  }

  /** Returns how far the labels of a horizontal axis reach below it. */
  double depth() {
    return slanted ? Math.sqrt(0.5) * (widestLabel() + SIZE) : SIZE;
  }

  /** Returns how far they reach beyond its lower end, or beyond its upper end. */
  double overhang(boolean upper) {
    double most = 0;
    for (Map.Entry<Double, Label> tick : major.entrySet()) {
      double share = !slanted ? 0.5 : upper ? 0 : Math.sqrt(0.5);
      double inside = length * (upper ? 1 - tick.getKey() : tick.getKey());
      most = Math.max(most, share * tick.getValue().width(size) - inside);
    }
    return most;
  }

  private void multiples() {
    int power = (int) Math.floor(Math.log10(scale.upper - scale.lower)) - 1;
    for (int i = 0; i < 2 * STEPS.length; i++) {
      int digit = STEPS[i % STEPS.length];
      BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power + i / STEPS.length);
      major.clear();
      minor.clear();
      List<BigDecimal> values = multiplesOf(step);
      boolean powers = needsPowers(values.stream().allMatch(value -> value.precision() <= 3));
      values.forEach(value -> add(value.doubleValue(), text(value, powers)));
      multiplesOf(step.divide(BigDecimal.valueOf(digit == 2 ? 4 : 5)))
          .forEach(value -> addMinor(value.doubleValue()));
      if (major.size() <= 11 && haveRoom(28, length < 150 ? 21 : 38)) {
        return;
      }
    }
  }

  private boolean needsPowers(boolean fewDigits) {
    double largest = Math.max(Math.abs(scale.lower), Math.abs(scale.upper));
    return largest >= (fewDigits ? 1e6 : 1e12) || largest < 1e-3;
  }

  private List<BigDecimal> multiplesOf(BigDecimal step) {
    List<BigDecimal> values = new ArrayList<>();
    BigDecimal first = BigDecimal.valueOf(scale.lower).divide(step, 0, RoundingMode.FLOOR);
    BigDecimal last = BigDecimal.valueOf(scale.upper).divide(step, 0, RoundingMode.CEILING);
    for (BigDecimal n = first; n.compareTo(last) <= 0; n = n.add(BigDecimal.ONE)) {
      values.add(n.multiply(step).stripTrailingZeros());
    }
    return values;
  }

  private void decades() {
    int first = (int) Math.floor(Math.log10(scale.lower));
    int last = (int) Math.ceil(Math.log10(scale.upper));
    boolean powers = scale.lower < 1e-3 || scale.upper >= 1e4;
    int stride = scale.upper < 60 * scale.lower ? 0 : 1;
    do {
      major.clear();
      minor.clear();
      for (int power = first; power <= last; power++) {
        for (int digit = 1; digit <= (last - first > 12 ? 1 : 9); digit++) {
          BigDecimal value = BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
          addMinor(value.doubleValue());
          if (stride == 0
              ? Arrays.binarySearch(STEPS, digit) >= 0
              : digit == 1 && power % stride == 0) {
            add(value.doubleValue(), text(value, powers));
          }
        }
      }
      stride++;
    } while (!haveRoom(20, 28));
  }

  private static Label text(BigDecimal value, boolean powers) {
    int power = value.precision() - value.scale() - 1;
    String text = value.toPlainString();
    if (powers && value.signum() != 0 && power != 0 && power != 1) {
      String digits = value.scaleByPowerOfTen(-power).toPlainString();
      text = (digits.equals("1") ? "" : digits + "×") + "10^{" + power + "}";
    }
    return Label.marked(text.replace('-', '−'));
  }

  private void add(double value, Label label) {
    if (isInside(value)) {
      major.put(scale.position(value), label);
    }
  }

  private void addMinor(double value) {
    if (isInside(value)) {
      minor.add(scale.position(value));
    }
  }

  private boolean isInside(double value) {
    return Math.abs(scale.position(value) - 0.5) <= 0.5 + SLACK;
  }

  /** Tells whether labels side by side have this gap, or labels above each other this pitch. */
  private boolean haveRoom(double gap, double pitch) {
    return areApart(horizontal ? widestLabel() + gap : pitch);
  }

  private boolean areApart(double needed) {
    double previous = Double.NEGATIVE_INFINITY;
    for (double position : major.keySet()) {
      if ((position - previous) * length < needed) {
        return false;
      }
      previous = position;
    }
    return true;
  }
}
