package org.freehep.jas.services;

import javax.swing.JComponent;

/** A page of the preferences dialog. */
public interface PreferencesTopic {
  String[] path();

  JComponent component();

  boolean apply(JComponent page);
}
