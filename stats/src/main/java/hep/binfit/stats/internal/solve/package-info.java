/** The minimiser of a sum of terms, and the covariance at its minimum. */
package hep.binfit.stats.internal.solve;
