/** The parameters of a fit: names, ties, limits, and which of them move. */
package hep.binfit.stats.internal.param;
