/** Data, curves and statistics as one likelihood over one set of parameters. */
package hep.binfit.stats.internal.likelihood;
