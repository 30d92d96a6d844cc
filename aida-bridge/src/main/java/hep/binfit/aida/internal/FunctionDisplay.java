package hep.binfit.aida.internal;

import hep.aida.IFunction;
import hep.binfit.stats.fit.FitResult;

/** How a fitted function carries its fit into a host's plots. Outside JAS3 it does not. */
public class FunctionDisplay {
  private static volatile FunctionDisplay current = new FunctionDisplay();

  protected FunctionDisplay() {}

  public static FunctionDisplay current() {
    return current;
  }

  public static void use(FunctionDisplay display) {
    current = display;
  }

  /** Returns a new fitted function as the script is to get it. */
  public IFunction showing(IFunction fitted, FitResult result) {
    return fitted;
  }

  /** Tells a function of the script's own that it now holds a fit's values. */
  public void update(IFunction original, FitResult result) {}

  /** Returns the function to fit when one that {@link #showing} returned is passed back. */
  public IFunction behind(IFunction shown) {
    return shown;
  }
}
