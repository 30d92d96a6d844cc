/** The search for start values. */
package hep.binfit.stats.internal.start;
