package hep.binfit.stats.internal.start;

import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The values that a formula's parameter may have: the data's positions, widths and rates. */
final class Candidates {
  private static final Pattern POSITION =
      Pattern.compile(
          "(mean|mu|m|mass|[xyz]0|[xyz]c|peak|pos|position|loc|cent(er|re)|mid\\w*)_?[xyz\\d]?");
  private static final Pattern WIDTH =
      Pattern.compile("(sigma|sig|s|sd|width|w|gamma|fwhm|res|tau|scale)_?[xyz\\d]?");

  private final double[] positions;
  private final double[] widths;
  private final double[] all;

  Candidates(List<Spectrum> axes) {
    DoubleStream.Builder where = DoubleStream.builder();
    DoubleStream.Builder wide = DoubleStream.builder();
    DoubleStream.Builder other = DoubleStream.builder();
    for (Spectrum axis : axes) {
      Bump prominent = prominent(axis);
      where.add(prominent.position).add(axis.highest().position).add(axis.quantile(0.5));
      where.add(axis.quantile(0.2)).add(axis.quantile(0.8));
      wide.add(prominent.width / Peak.GAUSSIAN_FWHM).add(prominent.width).add(axis.spread());
      wide.add(axis.spread() / 4).add(axis.span());
      for (double length : new double[] {axis.spread(), axis.span(), prominent.width / 2}) {
        other.add(1 / length).add(-1 / length).add(1 / (length * length));
      }
      other.add(-axis.spread()).add(axis.upper() + 0.01 * axis.span());
    }
    other.add(1).add(-1).add(0.5).add(2).add(-3).add(axes.get(0).highest().height);
    other.add(axes.get(0).level()).add(axes.get(0).area());
    positions = where.build().toArray();
    widths = wide.build().toArray();
    all =
        DoubleStream.concat(
                DoubleStream.concat(Arrays.stream(positions), Arrays.stream(widths)), other.build())
            .toArray();
  }

  /** Returns every candidate. */
  double[] all() {
    return all;
  }

  /** Returns the candidates that a parameter's name suggests, the likeliest first. */
  double[] suggestedBy(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return POSITION.matcher(lower).matches()
        ? positions
        : WIDTH.matcher(lower).matches() ? widths : all;
  }

  /** Returns the window that stands out most from those on its two sides, for Poisson noise. */
  private static Bump prominent(Spectrum data) {
    double[] sums = new double[data.size() + 1];
    for (int i = 0; i < data.size(); i++) {
      sums[i + 1] = sums[i] + data.height(i);
    }
    Bump best = data.highest();
    double strongest = 0;
    for (int size = 1; 3 * size <= data.size(); size += Math.max(1, size / 3)) {
      for (int from = size; from + 2 * size <= data.size(); from += Math.max(1, size / 5)) {
        int to = from + size;
        double inside = sums[to] - sums[from];
        double side = Math.max(sums[from] - sums[from - size], sums[to + size] - sums[to]);
        double strength = (inside - side) / Math.sqrt(Math.abs(inside) + Math.abs(side));
        if (strength > strongest) {
          strongest = strength;
          double length = data.x(to - 1) - data.x(from) + data.width(from);
          best = new Bump((inside - side) / size, 0.5 * (data.x(from) + data.x(to - 1)), length);
        }
      }
    }
    return best;
  }
}
