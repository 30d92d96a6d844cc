/** Tests whose p-values hold on sparse and weighted histograms without toys. */
package hep.binfit.stats.internal.calibrate;
