/**
 * The test of non-nested models and the bump hunt, with the look-elsewhere effect. Start at {@link
 * hep.binfit.stats.search.Search}.
 */
package hep.binfit.stats.search;
