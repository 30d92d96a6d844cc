/**
 * Tests of histograms, weighted or not: {@link hep.binfit.stats.gof.GoodnessOfFit} against a model
 * or given probabilities, and the {@link hep.binfit.stats.gof.Comparison} of two histograms.
 */
package hep.binfit.stats.gof;
