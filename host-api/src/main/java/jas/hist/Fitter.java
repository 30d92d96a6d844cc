package jas.hist;

/** One fit of a plotted function to plotted data. */
public abstract class Fitter {
  public abstract double getChiSquared();

  public abstract double[] getParameterSigmas();

  protected abstract void fit(Fittable1DFunction function, double[] x, double[] y, double[] errors)
      throws FitFailed;

  public Fittable1DFunction getFunction() {
    throw new UnsupportedOperationException();
  }

  public XYDataSource getData() {
    throw new UnsupportedOperationException();
  }
}
