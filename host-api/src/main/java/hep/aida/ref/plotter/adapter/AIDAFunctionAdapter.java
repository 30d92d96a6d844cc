package hep.aida.ref.plotter.adapter;

import hep.aida.IFunction;
import jas.hist.Fittable1DFunction;
import jas.hist.Fitter;
import jas.hist.InvalidFunctionParameter;

/** An AIDA function in a plot. */
public class AIDAFunctionAdapter extends Fittable1DFunction {
  public AIDAFunctionAdapter(IFunction function) {}

  public String getTitle() {
    throw new UnsupportedOperationException();
  }

  public IFunction function() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void setFit(Fitter fit, double[] values) throws InvalidFunctionParameter {
    throw new UnsupportedOperationException();
  }
}
