/**
 * Fits. A {@link hep.binfit.stats.fit.Fitter} takes any data and a model, and returns a {@link
 * hep.binfit.stats.fit.FitResult} that lists every reason to doubt it.
 */
package hep.binfit.stats.fit;
