/** Start values from the data. Not part of the API. */
package hep.binfit.stats.fit.internal.start;
