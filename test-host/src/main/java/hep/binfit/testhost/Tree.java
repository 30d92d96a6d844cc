package hep.binfit.testhost;

import hep.aida.IManagedObject;
import hep.aida.dev.IDevTree;
import hep.aida.dev.IStore;
import hep.aida.dev.IStoreFactory;
import java.io.IOException;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Objects by path, read through the store that a service offers for the type. */
public final class Tree implements IDevTree {
  private final Map<String, IManagedObject> objects = new TreeMap<>();
  private final String storeName;
  private @Nullable IStore store;

  Tree(String storeName) {
    this.storeName = storeName;
  }

  void open(String type, Map<String, String> options) throws IOException {
    for (IStoreFactory factory : ServiceLoader.load(IStoreFactory.class)) {
      if (factory.supportsType(type)) {
        store = factory.createStore();
        store.read(this, options, true, false);
        return;
      }
    }
    throw new IOException("Unknown store type: " + type);
  }

  <T extends Named> T keep(String path, T object) {
    objects.put(absolute(path), object);
    return object;
  }

  private static String absolute(String path) {
    return ("/" + path).replaceAll("/+", "/");
  }

  @Override
  public String storeName() {
    return storeName;
  }

  @Override
  public IManagedObject find(String path) {
    IManagedObject object = objects.get(absolute(path));
    if (object == null) {
      throw new IllegalArgumentException(
          "The path " + path + " does not correspond to an IManagedObject");
    }
    return object;
  }

  @Override
  public String[] listObjectNames(String path, boolean recursive) {
    String folder = absolute(path + "/");
    return objects.keySet().stream()
        .filter(p -> p.startsWith(folder) && (recursive || p.indexOf('/', folder.length()) < 0))
        .toArray(String[]::new);
  }

  @Override
  public void add(String folder, IManagedObject object) {
    objects.put(absolute(folder + "/" + object.name()), object);
  }

  @Override
  public void mkdirs(String path) {}

  @Override
  public void hasBeenFilled(String folder) {}

  @Override
  public void commit() throws IOException {
    if (store != null) {
      store.commit(this, Map.of());
    }
  }

  @Override
  public void close() {}
}
