package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.root.container.Damage;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.formats.listing.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The fills that a histogram or a profile was saved with in its buffer, and not yet in its bins.
 * Each is a weight, a coordinate for each axis and, in a profile, the value.
 */
final class FillBuffer {
  private final List<double[]> fills = new ArrayList<>();
  private final boolean isProfile;

  FillBuffer(StreamedObject stored) {
    int dimension = Classes.dimensionOf(stored.className());
    isProfile = Classes.kindOf(stored.className()) == Kind.PROFILE;
    double[] buffer = stored.has("fBuffer") ? stored.numbers("fBuffer").toArray() : new double[0];
    int length = dimension + (isProfile ? 2 : 1);
    // A buffer starts with its number of fills, made negative once they are in the bins.
    double waiting = buffer.length == 0 ? 0 : buffer[0];
    if (waiting > 0 && 1 + Math.ceil(waiting) * length > buffer.length) {
      throw new Damage("a buffer of " + buffer.length + " numbers claims " + waiting + " entries");
    }
    for (int i = 0; i < waiting; i++) {
      fills.add(Arrays.copyOfRange(buffer, 1 + i * length, 1 + (i + 1) * length));
    }
    if (isProfile && !fills.isEmpty()) {
      // A profile that was booked with limits on its values ignores a fill beyond them.
      String value = "f" + "YZT".charAt(dimension - 1);
      double least = stored.number(value + "min");
      double most = stored.number(value + "max");
      fills.removeIf(f -> least != most && !(f[length - 1] >= least && f[length - 1] <= most));
    }
  }

  int size() {
    return fills.size();
  }

  double coordinate(int fill, int axis) {
    return fills.get(fill)[1 + axis];
  }

  /** Returns the span of the finite coordinates along an axis. */
  DoubleSummaryStatistics span(int axis) {
    return fills.stream()
        .mapToDouble(f -> f[1 + axis])
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  boolean isWeighted() {
    return fills.stream().anyMatch(fill -> fill[0] != 1);
  }

  /** Returns what a fill adds to its cell in one of the arrays of sums. */
  double term(int fill, String member) {
    double[] numbers = fills.get(fill);
    double weight = numbers[0];
    double value = numbers[numbers.length - 1];
    switch (member) {
      case "fArray":
        return isProfile ? weight * value : weight;
      case "fSumw2":
        return isProfile ? weight * value * value : weight * weight;
      case "fBinEntries":
        return weight;
      default:
        return weight * weight;
    }
  }
}
