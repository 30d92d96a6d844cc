package hep.aida.dev;

/** The service that adds a store type. */
public interface IStoreFactory {
  String description();

  boolean supportsType(String type);

  IStore createStore();
}
