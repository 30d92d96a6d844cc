package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.shape.numeric.Integrand;
import hep.binfit.stats.internal.shape.numeric.Pointwise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a pdf is divided by: the events that a formula expects in the fit's range. It has no
 * coordinates.
 */
final class Area implements Pointwise {
  private static final int TILES = 100;

  private final Formula inner;
  private final List<Cells> tiles;

  /**
   * The last parameters, with the area and its derivatives. A curve is drawn point by point with
   * the same.
   */
  private volatile double[][] last = new double[3][];

  Area(Formula inner, List<Cells> tiles) {
    this.inner = inner;
    this.tiles = tiles;
  }

  @Override
  public String name() {
    return "pdf(" + inner.name() + ")";
  }

  @Override
  public List<String> parameters() {
    return inner.parameters();
  }

  @Override
  public int dimension() {
    return 0;
  }

  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    return Collections.emptyList();
  }

  @Override
  public boolean isLinearIn(boolean[] varying, Cells cells) {
    return inner.isLinearIn(varying, cells);
  }

  @Override
  public boolean isEvenIn(int parameter) {
    return inner.isEvenIn(parameter);
  }

  @Override
  public Shape spanning(double lower, double upper) {
    Formula spanned = inner.spanning(lower, upper);
    if (!tiles.isEmpty() || inner.dimension() > 1 || !(lower < upper)) {
      return spanned.equals(inner) ? this : new Area(spanned, tiles);
    }
    Binning bins = Binning.of(Axis.uniform(TILES, lower, upper));
    return new Area(
        spanned, Collections.singletonList(Cells.ofIntegrals(bins, Range.ALL.bins(bins))));
  }

  @Override
  public Shape normalisedOver(Supplier<List<Cells>> others) {
    return new Area(inner.normalisedOver(others), others.get());
  }

  @Override
  public Integrand integrand(int block) {
    if (tiles.isEmpty()) {
      throw new BadInputException(
          name()
              + " is normalised in a range, and has none yet; call spanning(lower, upper) on the model, or take the model of a fit's result");
    }
    return new Integral();
  }

  private final class Integral implements Integrand {
    private final List<Kernel> kernels = new ArrayList<>();
    private double[][] result = last;

    @Override
    public double[] prepare(double[] parameters, boolean withDerivatives) {
      result = last;
      if (!Arrays.equals(parameters, result[0])) {
        if (kernels.isEmpty()) {
          tiles.forEach(cells -> kernels.add(inner.on(cells.firstAxes(inner.dimension()))));
        }
        result = new double[][] {parameters, new double[1], new double[parameters.length]};
        for (Kernel kernel : kernels) {
          kernel.evaluate(parameters);
          result[1][0] += Vectors.sum(kernel.values);
          for (int k = 0; k < parameters.length; k++) {
            result[2][k] += Vectors.sum(kernel.jacobian[k]);
          }
        }
        last = result;
      }
      return new double[0];
    }

    @Override
    public void evaluate(double[][] x, int count, double[] values, double[][] derivatives) {
      Arrays.fill(values, 0, count, result[1][0]);
      for (int k = 0; k < derivatives.length; k++) {
        Arrays.fill(derivatives[k], 0, count, result[2][k]);
      }
    }
  }
}
