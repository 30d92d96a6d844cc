package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Chart;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plots.internal.figure.Scale;
import hep.binfit.plots.internal.figure.Series;
import hep.binfit.plots.internal.figure.Spans;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.fit.FittedParameter;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.fit.ParameterSettings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The charts of constrained parameters, in units of their constraints' widths. */
final class PullCharts {
  private static final int MOST_ROWS = 20;
  private static final int MOST_NAMED = 2 * MOST_ROWS;
  private static final double PITCH = 21;

  private final Map<String, ParameterSettings.Constraint> constraints;
  private final List<FittedParameter> all;

  PullCharts(JointResult fit) {
    constraints = fit.fitter().parameters().constraints();
    all =
        fit.parameters().stream()
            .filter(one -> fit.isValid() && !one.isFixed() && constraints.containsKey(one.name()))
            .sorted(Comparator.comparingDouble(one -> -change(one)))
            .collect(Collectors.toList());
  }

  /** Returns those that changed most under their names and, if there are more, a chart of all. */
  List<Figure.Row> rows() {
    List<Chart> charts = new ArrayList<>();
    int named = Math.min(all.size(), MOST_NAMED);
    int rows = named > MOST_ROWS / 2 ? (named + 1) / 2 : named;
    for (int first = 0; first < named; first += rows) {
      List<FittedParameter> part = all.subList(first, Math.min(first + rows, named));
      SortedMap<Double, String> names = new TreeMap<>();
      part.forEach(one -> names.put(-1.0 - names.size(), one.name()));
      charts.add(chart(part, Scale.titled("").withNames(names), rows));
    }
    if (all.size() > named) {
      charts.set(0, charts.get(0).withHeading("Changed most"));
      charts.set(1, charts.get(1).withHeading("The next " + (named - rows)));
      charts.add(
          chart(
                  all,
                  Scale.titled("").withNames(new TreeMap<>(Collections.singletonMap(0.0, " "))),
                  all.size())
              .withHeading("All " + all.size()));
    }
    return charts.isEmpty()
        ? Collections.emptyList()
        : Collections.singletonList(
            new Figure.Row(
                charts, charts.size() > 2 ? 200 : 300, PITCH * Math.max(4, rows + 1), false));
  }

  private Chart chart(List<FittedParameter> part, Scale up, int rows) {
    double reach =
        Math.max(
            2.6,
            1.05
                * all.stream()
                    .mapToDouble(one -> Math.abs(pull(one)) + width(one))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0));
    // Between these, a narrow frame has no room for ±2 and does not reach ±5.
    reach = reach > 4 ? Math.max(reach, 5.2) : reach;
    double[] widths = part.stream().mapToDouble(this::width).toArray();
    Spans pulls =
        Spans.around(
            part.stream().mapToDouble(this::pull).toArray(), i -> widths[i], i -> widths[i]);
    Spans places =
        Spans.of(IntStream.rangeClosed(1, part.size()).mapToDouble(row -> -row).toArray());
    Chart chart =
        Chart.of(Scale.titled("(θ − θ_{0}) / Δθ").between(-reach, reach), up.between(-rows - 1, 0))
            .with(Series.of(Label.EMPTY, Series.Kind.POINTS, pulls, places, Pen.DATA));
    Spans height = Spans.around(new double[1], i -> rows + 1, i -> 0);
    for (int sigmas : new int[] {1, 2}) {
      chart =
          chart.with(
              Series.of(
                  Label.EMPTY,
                  Series.Kind.BOXES,
                  Spans.around(new double[1], i -> sigmas, i -> sigmas),
                  height,
                  sigmas == 1 ? Pen.ONE_SIGMA : Pen.TWO_SIGMA));
    }
    return chart.with(
        Series.of(Label.EMPTY, Series.Kind.LINE, Spans.of(0, 0), Spans.of(0, -rows - 1), Pen.RULE));
  }

  /**
   * Twice the Kullback-Leibler divergence from the constraint, which a shift and a narrowing raise.
   */
  private double change(FittedParameter one) {
    double variance = width(one) > 0 ? width(one) * width(one) : 1;
    return pull(one) * pull(one) + variance - 1 - Math.log(variance);
  }

  private double pull(FittedParameter one) {
    ParameterSettings.Constraint constraint = constraintOn(one);
    return (one.value() - constraint.value()) / constraint.sigma();
  }

  private double width(FittedParameter one) {
    return one.error() / constraintOn(one).sigma();
  }

  private ParameterSettings.Constraint constraintOn(FittedParameter one) {
    return Objects.requireNonNull(constraints.get(one.name()));
  }
}
