package hep.binfit.aida;

import hep.aida.IFitResult;

/**
 * The result of a {@link SimultaneousFit}, with the parameters of all its sets. Its {@code
 * fittedFunction()} is the first set's.
 */
public interface SimultaneousResult extends IFitResult {
  /**
   * Returns one set's part, counted from 0: its fitted function, and what {@link Binfit#errorBand}
   * and {@link Binfit#details(IFitResult)} take. It has no goodness of fit.
   */
  IFitResult part(int set);
}
