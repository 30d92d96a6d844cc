/** A model as a tree of shapes, with a sparse Jacobian. */
package hep.binfit.stats.internal.curve;
