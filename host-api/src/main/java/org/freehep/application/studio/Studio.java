package org.freehep.application.studio;

import org.freehep.application.Application;
import org.freehep.util.FreeHEPLookup;

/** An application with plugins. */
public class Studio extends Application {
  private static final long serialVersionUID = 1L;

  public final FreeHEPLookup getLookup() {
    return new FreeHEPLookup();
  }
}
