package org.freehep.jas.plugin.tree;

/** The service behind the tree panel. */
public interface FTreeProvider {
  FTreeNodeAdapterRegistry treeNodeAdapterRegistry();
}
