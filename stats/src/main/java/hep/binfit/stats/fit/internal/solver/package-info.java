/**
 * The one solver, and the covariance at its minimum. Not part of the API. An {@code Objective} is a
 * sum of {@code Term}s over {@code Coordinates}; all of them but the last serve one thread.
 */
package hep.binfit.stats.fit.internal.solver;
