package hep.aida.dev;

import hep.aida.IFitter;

/** A fitter, as a host's own code sees it. */
public interface IDevFitter extends IFitter {
  int BINNED_FIT = 0;
  int UNBINNED_FIT = 1;
}
