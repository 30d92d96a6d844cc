package hep.aida.dev;

import hep.aida.IManagedObject;
import hep.aida.ITree;

/** A tree, as a store fills it. */
public interface IDevTree extends ITree {
  void add(String folder, IManagedObject object);

  void hasBeenFilled(String folder);
}
