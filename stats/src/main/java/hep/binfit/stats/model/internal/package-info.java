/**
 * How models are evaluated. Not part of the API. A {@code Shape} is immutable; set on {@code Cells}
 * it gives a {@code Kernel}, which owns the work arrays of one fit. An {@code Expectation} sums the
 * kernels of a model. A new shape is one file and one line in {@code Catalog}.
 */
package hep.binfit.stats.model.internal;
