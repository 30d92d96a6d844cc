/** What a minimum tells: estimates, errors, yields, validity and profiles. */
package hep.binfit.stats.internal.infer;
