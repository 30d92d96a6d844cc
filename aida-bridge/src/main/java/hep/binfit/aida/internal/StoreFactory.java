package hep.binfit.aida.internal;

import hep.aida.dev.IStore;
import hep.aida.dev.IStoreFactory;

/** The store type "binfit". It claims no other name, so a host's own ROOT store stays in place. */
public final class StoreFactory implements IStoreFactory {
  public StoreFactory() {}

  @Override
  public String description() {
    return "Any file that binfit reads (read-only)";
  }

  @Override
  public boolean supportsType(String type) {
    return "binfit".equalsIgnoreCase(type);
  }

  @Override
  public IStore createStore() {
    return new ReadOnlyStore();
  }
}
