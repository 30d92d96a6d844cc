/**
 * The four kinds of data, all immutable: {@link hep.binfit.stats.data.Histogram} (counts or sums of
 * weights), {@link hep.binfit.stats.data.Efficiency} (passed of trials), {@link
 * hep.binfit.stats.data.Points} (values with errors) and {@link hep.binfit.stats.data.Sample}
 * (unbinned events). The kind decides the statistics, so a density is points, never a histogram.
 */
package hep.binfit.stats.data;
