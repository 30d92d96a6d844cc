package hep.aida;

import java.io.IOException;

/** Makes and opens trees. */
public interface ITreeFactory {
  ITree create();

  ITree create(String storeName, String storeType) throws IOException;

  ITree create(
      String storeName, String storeType, boolean readOnly, boolean createNew, String options)
      throws IOException;
}
