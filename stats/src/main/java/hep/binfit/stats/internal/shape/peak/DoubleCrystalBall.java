package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.Interval;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Peak;
import java.util.Arrays;
import java.util.List;

/** A Gaussian with a power-law tail on each side, as RooCrystalBall with one sigma. */
final class DoubleCrystalBall implements Peak {
  private static final CrystalBall ONE_SIDED = new CrystalBall();

  @Override
  public String name() {
    return "doublecrystalball";
  }

  @Override
  public List<String> parameters() {
    return Arrays.asList("amplitude", "mean", "sigma", "alphaLow", "nLow", "alphaHigh", "nHigh");
  }

  @Override
  public double[] defaults() {
    return withBothTails(ONE_SIDED.defaults());
  }

  @Override
  public boolean isEvenIn(int parameter) {
    return parameter == 2 || parameter == 3 || parameter == 5;
  }

  @Override
  public Interval usualLimits(int parameter) {
    return ONE_SIDED.usualLimits(parameter == 6 ? 4 : parameter);
  }

  @Override
  public boolean isTailPower(int parameter) {
    return parameter == 4 || parameter == 6;
  }

  @Override
  public double[] like(Bump bump) {
    return withBothTails(ONE_SIDED.like(bump));
  }

  @Override
  public Bump outline(double[] parameters) {
    return ONE_SIDED.outline(parameters);
  }

  /** The two one-sided curves, less the Gaussian that both have. */
  @Override
  public Kernel on(Cells cells) {
    Kernel[] parts = {ONE_SIDED.on(cells), ONE_SIDED.on(cells), Gaussian.JAIDA.on(cells)};
    return new Kernel(parameters().size(), cells) {
      @Override
      public void evaluate(double[] p) {
        parts[0].evaluate(new double[] {p[0], p[1], p[2], Math.abs(p[3]), p[4]});
        parts[1].evaluate(new double[] {p[0], p[1], p[2], -Math.abs(p[5]), p[6]});
        parts[2].evaluate(p);
        for (int i = 0; i < values.length; i++) {
          values[i] = parts[0].values[i] + parts[1].values[i] - parts[2].values[i];
          for (int k = 0; k < 3; k++) {
            jacobian[k][i] =
                parts[0].jacobian[k][i] + parts[1].jacobian[k][i] - parts[2].jacobian[k][i];
          }
          jacobian[3][i] = Math.signum(p[3]) * parts[0].jacobian[3][i];
          jacobian[4][i] = parts[0].jacobian[4][i];
          jacobian[5][i] = -Math.signum(p[5]) * parts[1].jacobian[3][i];
          jacobian[6][i] = parts[1].jacobian[4][i];
        }
      }
    };
  }

  private static double[] withBothTails(double[] p) {
    return new double[] {p[0], p[1], p[2], p[3], p[4], p[3], p[4]};
  }
}
