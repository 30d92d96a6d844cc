/** Models: named shapes and their sums, formulas, templates and Java functions. */
package hep.binfit.stats.model;
