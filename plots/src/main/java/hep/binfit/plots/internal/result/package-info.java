/** The figure of each kind of result. */
package hep.binfit.plots.internal.result;
