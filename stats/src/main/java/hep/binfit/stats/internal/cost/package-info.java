/** One cell's term of each statistic, with its derivatives. */
package hep.binfit.stats.internal.cost;
