package org.freehep.application.studio;

/** What a plugin's main class extends. */
public abstract class Plugin {
  protected void init() throws Throwable {}

  protected void applicationVisible() {}

  public Studio getApplication() {
    throw new UnsupportedOperationException();
  }
}
