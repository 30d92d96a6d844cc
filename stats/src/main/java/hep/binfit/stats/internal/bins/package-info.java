/** The bins and events in a range, checked, with what their weights imply. */
package hep.binfit.stats.internal.bins;
