/**
 * Files to data and back. Start at {@link hep.binfit.formats.DataFile} to read and at {@link
 * hep.binfit.formats.OutputFormat} to write. {@link hep.binfit.formats.DataLocation} reads the
 * command line's {@code FILE:PATH}, also of several files, and {@link
 * hep.binfit.formats.WorkspaceFile} a pyhf workspace.
 */
package hep.binfit.formats;
