package hep.binfit.formats.internal.yoda;

import hep.binfit.formats.internal.ErrorSources;
import hep.binfit.formats.internal.PointRows;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** A type of block that binfit reads, such as YODA_HISTO2D_V3. */
final class BlockType {
  /** The version that stands for Rivet's flat files. */
  static final int FLAT = 0;

  private static final int NEWEST = 3;

  private final Kind kind;
  private final BiFunction<Block, List<Warning>, Data> decoder;

  private BlockType(Kind kind, BiFunction<Block, List<Warning>, Data> decoder) {
    this.kind = kind;
    this.decoder = decoder;
  }

  /**
   * Returns the type, or nothing if binfit does not read it.
   *
   * @param axes a letter for each axis: D is continuous, I and S are integers and strings
   */
  static Optional<BlockType> of(String family, String axes, int version) {
    int dimension = axes.length();
    boolean binned = dimension >= 1 && dimension <= 3;
    if (version > NEWEST) {
      return Optional.empty();
    }
    if (version == FLAT && !family.equals("SCATTER")) {
      if (family.equals("HISTOGRAM")
          || (binned && (family.equals("HISTO") || family.equals("PROFILE")))) {
        return of(Kind.POINTS, (block, warnings) -> flat(block, Math.max(1, dimension), warnings));
      }
      return family.equals("VALUE") || family.equals("COUNTER")
          ? of(Kind.SCALAR, BlockType::value)
          : Optional.empty();
    }
    if (binned && (family.equals("HISTO") || family.equals("PROFILE"))) {
      BiFunction<Block, List<Warning>, Grid> grid =
          (block, warnings) ->
              version == NEWEST
                  ? Grid.ofEdges(block, axes, warnings)
                  : Grid.ofRows(block, dimension);
      return family.equals("HISTO")
          ? of(Kind.HISTOGRAM, (block, warnings) -> grid.apply(block, warnings).histogram())
          : of(Kind.PROFILE, (block, warnings) -> grid.apply(block, warnings).profile());
    }
    if (family.equals("ESTIMATE") && dimension <= 3) {
      return binned
          ? of(
              Kind.POINTS,
              (block, warnings) -> Grid.ofEdges(block, axes, warnings).estimates(warnings))
          : of(Kind.SCALAR, BlockType::estimate);
    }
    if (family.equals("SCATTER") && dimension >= 1) {
      return dimension == 1
          ? of(Kind.SCALAR, BlockType::value)
          : of(Kind.POINTS, (block, warnings) -> scatter(block, dimension - 1, warnings));
    }
    return family.equals("COUNTER")
        ? of(Kind.SCALAR, (block, warnings) -> counter(block))
        : Optional.empty();
  }

  Kind kind() {
    return kind;
  }

  Data decode(Block block, List<Warning> warnings) {
    return decoder.apply(block, warnings);
  }

  /** Returns the errors below and above a row's value, which two shifts for each source follow. */
  static double[] errors(double[] row, List<String> labels, List<Warning> warnings) {
    if (row.length % 2 == 0) {
      throw new BadInputException("a row has an error in one direction only");
    }
    ErrorSources errors = new ErrorSources();
    for (int source = 0; 2 * source + 2 < row.length; source++) {
      // YODA's name for the total is the empty one.
      String label = source >= labels.size() ? "?" : labels.get(source);
      errors.add(label.isEmpty() ? "total" : label, row[2 * source + 1], row[2 * source + 2]);
    }
    return errors.combined(warnings);
  }

  private static Optional<BlockType> of(Kind kind, BiFunction<Block, List<Warning>, Data> decoder) {
    return Optional.of(new BlockType(kind, decoder));
  }

  /** Old files add further pairs of errors after the total. */
  private static Data scatter(Block block, int dimension, List<Warning> warnings) {
    PointRows points = new PointRows(dimension);
    for (double[] row : block.rows(3 * dimension + 3, Integer.MAX_VALUE)) {
      for (int d = 0; d < dimension; d++) {
        points.at(d, row[3 * d], row[3 * d + 1], row[3 * d + 2]);
      }
      points.value(row[3 * dimension], row[3 * dimension + 1], row[3 * dimension + 2]);
    }
    return points.toPoints(warnings);
  }

  /** A flat row is the bin's edges, a value that is mostly a density, and one error or two. */
  private static Data flat(Block block, int dimension, List<Warning> warnings) {
    PointRows points = new PointRows(dimension);
    for (double[] row : block.rows(2 * dimension + 2, 2 * dimension + 3)) {
      for (int d = 0; d < dimension; d++) {
        points.between(d, 0.5 * (row[2 * d] + row[2 * d + 1]), row[2 * d], row[2 * d + 1]);
      }
      points.value(row[2 * dimension], row[2 * dimension + 1], row[row.length - 1]);
    }
    return points.toPoints(warnings);
  }

  /** Values without a position lie in the bins from 0 to 1, from 1 to 2 and so on. */
  private static Data value(Block block, List<Warning> warnings) {
    PointRows points = new PointRows(1);
    int count = 0;
    for (double[] row : block.rows(2, Integer.MAX_VALUE)) {
      points.at(0, count++ + 0.5, 0.5, 0.5);
      points.value(row[0], row[1], row[Math.min(2, row.length - 1)]);
    }
    return points.toPoints(warnings);
  }

  private static Data estimate(Block block, List<Warning> warnings) {
    double[] row = only(block.rows(1, Integer.MAX_VALUE));
    double[] errors = errors(row, block.list("ErrorLabels"), warnings);
    PointRows points = new PointRows(1);
    points.at(0, 0.5, 0.5, 0.5);
    points.value(row[0], errors[0], errors[1]);
    return points.toPoints(warnings);
  }

  private static Data counter(Block block) {
    double[] row = only(block.rows(3, 3));
    return Histogram.of(Axis.of(0, 1), row[0])
        .withSumsOfSquaredWeights(row[1])
        .withBinEntries(row[2]);
  }

  private static double[] only(List<double[]> rows) {
    if (rows.size() != 1) {
      throw new BadInputException("it has " + rows.size() + " rows in place of 1");
    }
    return rows.get(0);
  }
}
