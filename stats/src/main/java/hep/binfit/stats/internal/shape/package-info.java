/** What a shape is: a function with parameters, set on cells by a kernel. */
package hep.binfit.stats.internal.shape;
