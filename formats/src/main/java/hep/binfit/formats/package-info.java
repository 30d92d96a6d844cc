/**
 * Files to data and back. Start at {@link hep.binfit.formats.DataFile} to read and at {@link
 * hep.binfit.formats.OutputFormat} to write.
 */
package hep.binfit.formats;
