package hep.aida;

import java.io.IOException;

/** Folders of objects, perhaps read from a store. */
public interface ITree {
  String storeName();

  IManagedObject find(String path);

  String[] listObjectNames(String path, boolean recursive);

  void mkdirs(String path);

  void commit() throws IOException;

  void close() throws IOException;
}
