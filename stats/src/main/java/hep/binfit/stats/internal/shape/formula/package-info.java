/** Formulas: their parser, and their evaluation with exact derivatives. */
package hep.binfit.stats.internal.shape.formula;
