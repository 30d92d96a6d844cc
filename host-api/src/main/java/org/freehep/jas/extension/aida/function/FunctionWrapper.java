package org.freehep.jas.extension.aida.function;

import hep.aida.IFunction;
import hep.aida.ref.plotter.adapter.AIDAFunctionAdapter;

/** JAS3's own function: an {@code IFunction} at run time, and ready to plot. */
public class FunctionWrapper extends AIDAFunctionAdapter {
  public FunctionWrapper(IFunction function) {
    super(function);
  }
}
