/**
 * Pseudo-experiments. {@link hep.binfit.stats.toys.Toys} runs any {@link
 * hep.binfit.stats.toys.Experiment} on all cores, with data from a {@link
 * hep.binfit.stats.toys.Generator}. {@code ToyTest} makes a p-value that way, and {@code Study}
 * measures the bias and coverage of fit methods.
 */
package hep.binfit.stats.toys;
