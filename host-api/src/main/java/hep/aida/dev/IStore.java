package hep.aida.dev;

import java.io.IOException;
import java.util.Map;

/** Reads and writes the file behind a tree. */
public interface IStore {
  boolean isReadOnly();

  void read(IDevTree tree, Map<?, ?> options, boolean readOnly, boolean createNew)
      throws IOException;

  void commit(IDevTree tree, Map<?, ?> options) throws IOException;

  void close() throws IOException;
}
