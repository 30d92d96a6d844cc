/** Each method's term for one bin, with its derivatives. Not part of the API. */
package hep.binfit.stats.fit.internal.cost;
