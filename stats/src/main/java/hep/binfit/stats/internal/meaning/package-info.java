/** What a histogram's numbers are: the rules that fits, tests and searches share. */
package hep.binfit.stats.internal.meaning;
