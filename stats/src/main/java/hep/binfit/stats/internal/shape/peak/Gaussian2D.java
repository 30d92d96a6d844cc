package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/** JAIDA's {@code g2}: the product of a Gaussian in x and one in y. */
final class Gaussian2D implements Shape {
  /** Returns parameters for a spot of these outlines along x and y, as high as the first. */
  private static double[] spot(Bump x, Bump y) {
    return new double[] {
      x.height, x.position, x.width / Peak.GAUSSIAN_FWHM, y.position, y.width / Peak.GAUSSIAN_FWHM
    };
  }

  @Override
  public String name() {
    return "g2";
  }

  @Override
  public List<String> parameters() {
    return Arrays.asList("amplitude", "meanX", "sigmaX", "meanY", "sigmaY");
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double[] defaults() {
    return new double[] {1, 0, 1, 0, 1};
  }

  @Override
  public boolean isEvenIn(int parameter) {
    return parameter == 2 || parameter == 4;
  }

  /** First the moments of everything, then those of what stands above a flat background. */
  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    Spectrum x = axes.get(0);
    Spectrum y = axes.get(1);
    List<double[]> guesses = new ArrayList<>();
    guesses.add(like(x.byMoments(), y.byMoments(), y.span()));
    guesses.add(like(x.above(x.level()).highest(), y.above(y.level()).highest(), y.span()));
    return guesses;
  }

  @Override
  public List<double[]> guessesAsSpot(Supplier<Bump[]> spot, Spectrum alongX) {
    Bump[] outlines = spot.get();
    return Collections.singletonList(spot(outlines[0], outlines[1]));
  }

  /** The spectrum along x is the mean over y, which is lower than the top by the peak's share. */
  private static double[] like(Bump x, Bump y, double spanY) {
    return spot(
        new Bump(x.height * spanY / (Peak.GAUSSIAN_AREA * y.width), x.position, x.width), y);
  }

  @Override
  public Kernel on(Cells cells) {
    return new Product(cells);
  }

  /** Over bins, each factor is integrated once for each row or column. */
  private static final class Product extends Kernel {
    private final Cells cells;
    private final Kernel alongX;
    private final Kernel alongY;

    Product(Cells cells) {
      super(5, cells);
      this.cells = cells;
      alongX = factor(cells, 0);
      alongY = factor(cells, 1);
    }

    private static Kernel factor(Cells cells, int axis) {
      if (!cells.isIntegrated()) {
        return Gaussian.JAIDA.on(Cells.ofPoints(new double[][] {cells.centers(axis)}));
      }
      Binning line = Binning.of(Axis.of(cells.edges(axis)));
      return Gaussian.JAIDA.on(Cells.ofIntegrals(line, Range.ALL.bins(line)));
    }

    @Override
    public void evaluate(double[] p) {
      alongX.evaluate(new double[] {1, p[1], p[2]});
      alongY.evaluate(new double[] {1, p[3], p[4]});
      for (int i = 0; i < values.length; i++) {
        int ix = cells.isIntegrated() ? cells.indices(0)[i] : i;
        int iy = cells.isIntegrated() ? cells.indices(1)[i] : i;
        double x = cells.factors()[i] * alongX.values[ix];
        double y = cells.factors()[i] * alongY.values[iy];
        jacobian[0][i] = x * alongY.values[iy];
        jacobian[1][i] = p[0] * y * alongX.jacobian[1][ix];
        jacobian[2][i] = p[0] * y * alongX.jacobian[2][ix];
        jacobian[3][i] = p[0] * x * alongY.jacobian[1][iy];
        jacobian[4][i] = p[0] * x * alongY.jacobian[2][iy];
        values[i] = p[0] * jacobian[0][i];
      }
    }
  }
}
