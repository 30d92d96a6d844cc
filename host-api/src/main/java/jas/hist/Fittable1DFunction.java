package jas.hist;

/** A plotted function, with its lines in the statistics box. */
public abstract class Fittable1DFunction {
  public abstract void setFit(Fitter fit, double[] values) throws InvalidFunctionParameter;

  public Fitter getFit() {
    throw new UnsupportedOperationException();
  }

  public boolean[] getIncludeParametersInFit() {
    throw new UnsupportedOperationException();
  }

  public String[] getStatisticNames() {
    throw new UnsupportedOperationException();
  }

  public Object getExtendedStatistic(String name) {
    throw new UnsupportedOperationException();
  }
}
