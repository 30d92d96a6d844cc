package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;

/** The kernel of a function that is known only at points. */
public abstract class IntegrandKernel extends Kernel {

  final Cells cells;
  final Integrand integrand;
  final int blockSize;
  private final double[][] derivatives;

  IntegrandKernel(Cells cells, int parameters, Integrand integrand) {
    super(parameters, cells);
    this.cells = cells;
    this.integrand = integrand;
    blockSize =
        integrand.isNumerical() && !cells.isIntegrated()
            ? Math.min(cells.size(), ForeignIntegrand.MOST_POINTS)
            : blockSize(cells);
    derivatives = Vectors.zeros(parameters, blockSize);
  }

  /** Returns a kernel that evaluates a function at points, or integrates it over bins. */
  public static Kernel of(Cells cells, int parameters, Integrand integrand) {
    if (!cells.isIntegrated()) {
      return new PointKernel(cells, parameters, integrand);
    }
    return integrand.mayMoveSteps()
        ? new MovingSteps(cells, parameters, integrand)
        : new Quadrature(cells, parameters, integrand);
  }

  /** Returns the most points that a kernel on these cells asks for in one call. */
  public static int blockSize(Cells cells) {
    return cells.isIntegrated() ? Integrand.BLOCK : Math.min(cells.size(), Integrand.BLOCK);
  }

  /** Fills the values, and as many rows of the Jacobian as the block of derivatives has. */
  public abstract void fill(double[] breakpoints, double[][] derivatives);

  @Override
  public final void evaluate(double[] parameters) {
    fill(integrand.prepare(parameters, true), derivatives);
    if (integrand.retune()) {
      fill(integrand.prepare(parameters, true), derivatives);
    }
  }

  @Override
  public final void evaluateValues(double[] parameters) {
    fill(integrand.prepare(parameters, false), Integrand.NO_DERIVATIVES);
  }

  @Override
  public final boolean isNumerical() {
    return integrand.isNumerical();
  }
}
