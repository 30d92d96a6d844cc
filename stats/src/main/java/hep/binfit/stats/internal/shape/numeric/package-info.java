/** Integrals and derivatives of functions that are known only at points. */
package hep.binfit.stats.internal.shape.numeric;
