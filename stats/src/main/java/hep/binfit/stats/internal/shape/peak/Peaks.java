package hep.binfit.stats.internal.shape.peak;

import hep.binfit.stats.internal.shape.Shape;
import java.util.Arrays;
import java.util.List;

/** The named peaks. */
public final class Peaks {
  private Peaks() {}

  public static List<Shape> all() {
    return Arrays.asList(
        Gaussian.JAIDA,
        BreitWigner.BY_HEIGHT,
        BreitWigner.BY_AREA,
        new Moyal(),
        new Voigt(),
        new CrystalBall(),
        new DoubleCrystalBall(),
        new RelativisticBreitWigner(),
        new ExpGauss(),
        new Landau(),
        new Gaussian2D(),
        Gaussian.ROOT);
  }
}
