/** Numbers, tables and names as text, the size limits, and the codes of all warnings. */
package hep.binfit.stats.internal.text;
