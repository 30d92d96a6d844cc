/** AIDA XML. */
package hep.binfit.formats.internal.aida;
