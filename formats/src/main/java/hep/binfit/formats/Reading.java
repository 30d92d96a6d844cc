package hep.binfit.formats;

import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Data from a file, with every reason to doubt that they were read as their author meant.
 *
 * <pre>{@code
 * Reading reading = DataLocation.parse("peak.csv").read(ReadOptions.NONE);
 * reading.warnings().forEach(System.err::println);
 * FitResult result = Fitter.withDefaults().fit(reading.data(), Model.parse("g+p0"));
 * }</pre>
 */
public final class Reading {
  private final StoredObject object;
  private final Data data;
  private final List<Warning> warnings;
  private final @Nullable CutCounts counts;

  /** Pairs data with their source and their doubts. */
  public Reading(StoredObject object, Data data, List<Warning> warnings) {
    this(object, data, warnings, null);
  }

  Reading(StoredObject object, Data data, List<Warning> warnings, @Nullable CutCounts counts) {
    this.counts = counts;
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

  /** Returns how many events passed, if there were cuts or an element of an array was picked. */
  public Optional<CutCounts> cutCounts() {
    return Optional.ofNullable(counts);
  }

  @Override
  public String toString() {
    return object.path() + ": " + data;
  }

  Reading with(Warning warning) {
    List<Warning> all = new ArrayList<>(warnings);
    all.add(warning);
    return new Reading(object, data, all, counts);
  }
}
