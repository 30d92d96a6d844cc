package hep.binfit.formats.internal.root.streamed;

import hep.binfit.formats.internal.root.container.Cursor;

/** How one number is stored. */
public interface Encoding {
  /** Returns the number of bytes. */
  int size();

  /** Reads one number. */
  double read(Cursor in);
}
