/** Backgrounds, turn-on curves and templates. */
package hep.binfit.stats.internal.shape.smooth;
