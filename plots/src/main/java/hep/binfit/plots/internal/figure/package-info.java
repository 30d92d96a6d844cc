/**
 * The description of a plot: a figure holds charts, and a chart holds series. Nothing here draws.
 */
package hep.binfit.plots.internal.figure;
