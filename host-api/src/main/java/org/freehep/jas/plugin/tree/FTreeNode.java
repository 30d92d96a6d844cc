package org.freehep.jas.plugin.tree;

/** A line of the tree panel. */
public interface FTreeNode {
  Object objectForClass(Class<?> type);
}
