package hep.aida.ref.fitter.fitdata;

import hep.aida.dev.IDevFitData;

/** JAIDA's fit data. Only this declaration of them is abstract. */
public abstract class FitData implements IDevFitData {
  /** Calls {@code reset}, as JAIDA does. */
  public FitData() {
    reset();
  }
}
