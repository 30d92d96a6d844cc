package hep.aida.ref.fitter;

import hep.aida.IFitResult;

/** JAIDA's result. Only this declaration of it is abstract. */
public abstract class FitResult implements IFitResult {
  public FitResult(int parameters) {}

  public abstract void printResult();
}
