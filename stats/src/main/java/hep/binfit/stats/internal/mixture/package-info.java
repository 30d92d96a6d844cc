/** The normalised mixture of a null and an alternative, and its likelihood. */
package hep.binfit.stats.internal.mixture;
