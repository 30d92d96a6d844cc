/**
 * The reader of ROOT files, in three layers: {@code container} finds and decompresses records,
 * {@code streamed} decodes the objects in them, and this package turns those into data.
 */
package hep.binfit.formats.internal.root;
