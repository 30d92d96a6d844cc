package org.freehep.jas.plugin.tree;

/** Which adapters serve which nodes. */
public interface FTreeNodeAdapterRegistry {
  void registerNodeAdapter(FTreeNodeAdapter adapter, Class<?> type);
}
