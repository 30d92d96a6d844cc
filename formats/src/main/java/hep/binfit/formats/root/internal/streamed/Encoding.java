package hep.binfit.formats.root.internal.streamed;

import hep.binfit.formats.root.internal.container.Cursor;

/** How one number is stored. */
public interface Encoding {
  /** Returns the number of bytes. */
  int size();

  /** Reads one number. */
  double read(Cursor in);
}
