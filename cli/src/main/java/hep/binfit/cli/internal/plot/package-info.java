/**
 * Plots as PNG, SVG and PDF, drawn without a display.
 *
 * <p>A {@link hep.binfit.cli.internal.plot.Figure} holds charts, a chart holds series, and a {@link
 * hep.binfit.cli.internal.plot.PlotFile} writes a figure. The classes named after a result only
 * describe a figure; none of them draws.
 */
package hep.binfit.cli.internal.plot;
