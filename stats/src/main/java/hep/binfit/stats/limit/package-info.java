/**
 * Upper limits with CLs: on a parameter of any model, and for a counting experiment. Start with
 * {@link hep.binfit.stats.limit.UpperLimit}.
 */
package hep.binfit.stats.limit;
