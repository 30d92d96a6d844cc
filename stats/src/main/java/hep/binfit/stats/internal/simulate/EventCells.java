package hep.binfit.stats.internal.simulate;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.bins.Tiling;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Cells that tile a range, with a model's integral over each. On one axis they are split until the
 * model is flat within each, however narrow its peaks are.
 */
public final class EventCells {
  /** A narrower cell is not split. */
  private static final double FEWEST_ULPS = 1e4;

  private static final int[] CELLS_PER_AXIS = {1024, 128, 24};
  private static final int PARTS = 4;
  private static final int MOST_SPLITS = 24;
  private static final int MOST_CELLS = 100_000;

  /** The parts of a flat cell differ by less than this factor, so each varies by about 1%. */
  private static final double FLAT = 1.03;

  private static final double NEGLIGIBLE = 1e-12;

  final Model model;
  final double[] parameters;
  final Binning binning;

  /** The model's integral over each bin; 0 outside the range. */
  final double[] integrals;

  private final Range range;

  private EventCells(Model model, double[] parameters, Range range, Binning binning) {
    this.model = model;
    this.parameters = parameters;
    this.range = range;
    this.binning = binning;
    int[] inside = range.bins(binning);
    double[] values =
        ModelAccess.of(model).curve().on(Cells.ofIntegrals(binning, inside)).evaluate(parameters);
    double[] all = new double[binning.size()];
    for (int i = 0; i < inside.length; i++) {
      if (Double.isNaN(values[i])) {
        throw BinCounts.impossible("x = " + Numbers.text(binning.center(inside[i], 0)), values[i]);
      }
      all[inside[i]] = values[i];
    }
    integrals = new BinCounts(binning, all).expected;
  }

  public static EventCells of(Model given, double[] parameters, Range range) {
    int dimension = given.dimension();
    range.checkDimension(dimension);
    Axis[] axes = new Axis[dimension];
    Arrays.setAll(axes, d -> tiling(range.intervals(d), CELLS_PER_AXIS[dimension - 1]));
    Binning tiling = Binning.of(axes);
    Model model =
        ModelAccess.normalised(
            given.spanning(axes[0].lower(), axes[0].upper()),
            () -> Collections.singletonList(Cells.ofIntegrals(tiling, range.bins(tiling))));
    if (parameters.length != model.parameterNames().size()) {
      throw new BadInputException(
          parameters.length + " values were given; give one for each of " + model.parameterNames());
    }
    EventCells cells = new EventCells(model, parameters.clone(), range, tiling);
    return dimension == 1 ? cells.refined() : cells;
  }

  private static Axis tiling(List<Interval> parts, int cells) {
    if (parts.isEmpty() || parts.stream().anyMatch(p -> Double.isInfinite(p.upper() - p.lower()))) {
      throw new BadInputException("events need a finite range on each axis; give both its ends");
    }
    return Tiling.of(parts, part -> Math.max(1, cells / parts.size()));
  }

  private EventCells refined() {
    double[] edges = binning.axis(0).edges();
    EventCells fine = this;
    for (int round = 0; round < MOST_SPLITS && edges.length < MOST_CELLS; round++) {
      double[] parts = split(edges);
      fine = new EventCells(model, parameters, range, Binning.of(Axis.of(distinct(parts))));
      double[] next = fine.edgesOfFlatCells(edges, parts);
      if (next.length == edges.length) {
        break;
      }
      edges = next;
    }
    return fine;
  }

  private static double[] split(double[] edges) {
    double[] parts = new double[PARTS * (edges.length - 1) + 1];
    for (int i = 0; i < parts.length; i++) {
      int cell = i / PARTS;
      double width = i % PARTS == 0 ? 0 : edges[cell + 1] - edges[cell];
      parts[i] = edges[cell] + width * (i % PARTS) / PARTS;
    }
    return parts;
  }

  /** Returns the coarse edges, with those of its parts added to each cell that is not flat. */
  private double[] edgesOfFlatCells(double[] coarse, double[] parts) {
    if (binning.size() + 1 < parts.length) {
      return coarse;
    }
    double negligible = NEGLIGIBLE * Vectors.sum(integrals);
    DoubleStream.Builder edges = DoubleStream.builder();
    for (int cell = 0; cell + 1 < coarse.length; cell++) {
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int i = PARTS * cell; i < PARTS * (cell + 1); i++) {
        least = Math.min(least, integrals[i]);
        most = Math.max(most, integrals[i]);
      }
      boolean atPrecision = coarse[cell + 1] - coarse[cell] < FEWEST_ULPS * Math.ulp(coarse[cell]);
      boolean flat = most <= FLAT * least || most <= negligible || atPrecision;
      Arrays.stream(parts, PARTS * cell, PARTS * cell + (flat ? 1 : PARTS)).forEach(edges);
    }
    return edges.add(coarse[coarse.length - 1]).build().toArray();
  }

  private static double[] distinct(double[] sorted) {
    return Arrays.stream(sorted).distinct().toArray();
  }
}
