package org.freehep.jas.plugin.tree;

import javax.swing.JPopupMenu;

/** Gives nodes their looks and commands. */
public interface FTreeNodeAdapter {
  JPopupMenu modifyPopupMenu(FTreeNode[] nodes, JPopupMenu menu);
}
