/** Draws of counts, weights, events and systematic shifts. */
package hep.binfit.stats.internal.simulate;
