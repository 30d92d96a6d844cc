package hep.binfit.benchmarks;

import hep.aida.ref.function.AbstractIFunction;

/** A Gaussian as users of JAIDA write a function. It counts how often its parameters are set. */
public final class OwnGaussian extends AbstractIFunction {
  int calls;

  /** JAIDA copies a function by this constructor. */
  public OwnGaussian() {
    super("own", new String[] {"x"}, new String[] {"a", "m", "s"});
  }

  @Override
  public double value(double[] x) {
    double z = (x[0] - p[1]) / p[2];
    return p[0] * Math.exp(-0.5 * z * z);
  }

  @Override
  public void setParameters(double[] values) {
    calls++;
    super.setParameters(values);
  }
}
