/** YODA 1 and 2, and Rivet's flat files. */
package hep.binfit.formats.internal.yoda;
