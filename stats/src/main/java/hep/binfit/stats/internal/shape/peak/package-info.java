/** The named peaks. */
package hep.binfit.stats.internal.shape.peak;
