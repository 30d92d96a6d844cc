/**
 * HistFactory workspaces as data sets of a simultaneous fit. Start with {@link
 * hep.binfit.stats.workspace.Workspace}.
 */
package hep.binfit.stats.workspace;
