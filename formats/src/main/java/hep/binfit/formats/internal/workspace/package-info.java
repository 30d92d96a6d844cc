/** HistFactory workspaces in pyhf's JSON, their patches and their patch sets. */
package hep.binfit.formats.internal.workspace;
