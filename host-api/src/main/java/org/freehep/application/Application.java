package org.freehep.application;

import java.util.Properties;
import javax.swing.JPanel;

/** A FreeHEP application's main panel. */
public class Application extends JPanel {
  private static final long serialVersionUID = 1L;

  public void setStatusMessage(String message) {
    throw new UnsupportedOperationException();
  }

  public Properties getUserProperties() {
    throw new UnsupportedOperationException();
  }
}
