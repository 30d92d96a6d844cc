package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Draws more values than a frame has room for as the range that they cover in each column. */
final class Envelope {
  private static final int MOST_POINTS = 2000;
  private static final int COLUMNS = 620;

  private Envelope() {}

  static boolean isNeeded(int points) {
    return points > MOST_POINTS;
  }

  static Series of(Label label, Scale across, double[] x, double[] y, Pen pen) {
    double[] lows = new double[COLUMNS];
    Arrays.fill(lows, Double.NaN);
    double[] highs = lows.clone();
    double[] positive = lows.clone();
    for (int i = 0; i < x.length; i++) {
      int column = Math.max(0, Math.min(COLUMNS - 1, (int) (across.position(x[i]) * COLUMNS)));
      if (!Double.isNaN(y[i])) {
        lows[column] = lows[column] <= y[i] ? lows[column] : y[i];
        highs[column] = highs[column] >= y[i] ? highs[column] : y[i];
        positive[column] = y[i] <= 0 || positive[column] <= y[i] ? positive[column] : y[i];
      }
    }
    // A log axis is framed by the least positive value.
    Arrays.setAll(positive, i -> Double.isNaN(positive[i]) ? highs[i] : positive[i]);
    Spans columns = new Spans(edges(across, 0.5), edges(across, 0), edges(across, 1));
    return Series.of(label, Series.Kind.BARS, columns, new Spans(positive, lows, highs), pen);
  }

  private static double[] edges(Scale across, double offset) {
    return IntStream.range(0, COLUMNS)
        .mapToDouble(i -> across.valueAt((i + offset) / COLUMNS))
        .toArray();
  }
}
