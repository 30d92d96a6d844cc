/** Lays a figure out, and draws it as PNG, SVG or PDF without a display. */
package hep.binfit.plots.internal.page;
