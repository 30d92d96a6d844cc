package hep.binfit.formats;

import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Data from a file, with every reason to doubt that they were read as their author meant. */
public final class Reading {
  private final StoredObject object;
  private final Data data;
  private final List<Warning> warnings;

  /** Pairs data with their source and their doubts. */
  public Reading(StoredObject object, Data data, List<Warning> warnings) {
    this.object = object;
    this.data = data;
    this.warnings = Collections.unmodifiableList(new ArrayList<>(warnings));
  }

  /** Returns the object that was read; for a branch, its tree. */
  public StoredObject object() {
    return object;
  }

  /** Returns the histogram, efficiency, points or sample. */
  public Data data() {
    return data;
  }

  /** Returns what was assumed or left out. */
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return object.path() + ": " + data;
  }
}
