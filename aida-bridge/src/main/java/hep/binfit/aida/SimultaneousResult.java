package hep.binfit.aida;

import hep.aida.IFitResult;
import java.util.List;

/**
 * The result of a {@link SimultaneousFit}, with the parameters of all its sets. Its {@code
 * fittedFunction()} is the first set's.
 *
 * <pre>{@code
 * SimultaneousResult result = Binfit.simultaneous(fitter).plus(h1, "g").plus(h2, "g").withShared("mean").fit();
 * double width = result.fittedParameter("s2_sigma");
 * IFunction curve = result.sets().get(1).fittedFunction();
 * }</pre>
 */
public interface SimultaneousResult extends IFitResult {
  /**
   * Returns each set's part, under its model's own names: its fitted function, and what {@link
   * Binfit#errorBand} and {@link Binfit#details(IFitResult)} take. A part has no goodness of fit.
   */
  List<IFitResult> sets();
}
