package hep.binfit.stats.internal.shape.numeric;

import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Shape;

/** A shape that is computed point by point, and so serves as an integrand as it is. */
public interface Pointwise extends Shape {
  /** Returns an evaluator for at most so many points at a time. */
  Integrand integrand(int block);

  @Override
  default Kernel on(Cells cells) {
    return IntegrandKernel.of(
        cells, parameters().size(), integrand(IntegrandKernel.blockSize(cells)));
  }
}
