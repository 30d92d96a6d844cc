/** Plain tables. */
package hep.binfit.formats.internal.table;
