/** The plots of results, as PNG, SVG and PDF files. Start at {@link hep.binfit.plots.Plot}. */
package hep.binfit.plots;
