package org.freehep.util;

/** The services of an application. */
public class FreeHEPLookup {
  public void add(Object service) {
    throw new UnsupportedOperationException();
  }

  public void add(Object service, String id) {
    throw new UnsupportedOperationException();
  }

  public Object lookup(Class<?> type) {
    throw new UnsupportedOperationException();
  }
}
