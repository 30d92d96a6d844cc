/**
 * RNTuple, after ROOT's "RNTuple Binary Format Specification" 1.0. Its fields form a tree, whose
 * leaves are binfit's columns. What the specification calls a column is here a physical column.
 */
package hep.binfit.formats.internal.root.rntuple;
