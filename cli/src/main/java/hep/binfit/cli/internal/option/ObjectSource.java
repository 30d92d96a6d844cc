package hep.binfit.cli.internal.option;

import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.Reading;

/** An object in one file or in several, which may be read more than once. */
interface ObjectSource {
  Reading read(ReadOptions options);
}
