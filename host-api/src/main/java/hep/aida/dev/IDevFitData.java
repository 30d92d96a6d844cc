package hep.aida.dev;

import hep.aida.IFitData;

/** Fit data, as a host's fitter reads them. */
public interface IDevFitData extends IFitData {
  IDevFitDataIterator dataIterator();

  int fitType();
}
