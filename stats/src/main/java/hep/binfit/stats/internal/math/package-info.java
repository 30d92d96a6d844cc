/** Linear algebra, quadrature rules, differences and other numerics that know nothing of fits. */
package hep.binfit.stats.internal.math;
