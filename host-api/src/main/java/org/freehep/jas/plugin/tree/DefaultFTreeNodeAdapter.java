package org.freehep.jas.plugin.tree;

import javax.swing.JPopupMenu;

/** An adapter that changes nothing. */
public class DefaultFTreeNodeAdapter implements FTreeNodeAdapter {
  public DefaultFTreeNodeAdapter(int priority) {}

  @Override
  public JPopupMenu modifyPopupMenu(FTreeNode[] nodes, JPopupMenu menu) {
    throw new UnsupportedOperationException();
  }
}
