/** What all of binfit's statistics shares: warnings, refusals, intervals and tail probabilities. */
package hep.binfit.stats;
