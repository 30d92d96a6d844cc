package hep.binfit.formats;

import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.internal.text.Spelling;
import java.util.Locale;

/**
 * What to take a file's numbers as, where the file does not say or says wrongly.
 *
 * <pre>{@code
 * ReadOptions counts = ReadOptions.NONE.withMeaning(Meaning.COUNTS);
 * Data spectrum = DataLocation.parse("channels.txt").read(counts).data();
 * }</pre>
 */
public enum Meaning {
  /** Poisson counts in bins. */
  COUNTS,
  /** Sums of weights in bins, whose squared errors are the sums of squared weights. */
  WEIGHTED,
  /** Events divided by their bins' sizes, with errors. Values are not rescaled. */
  DENSITY,
  /** Measured values with errors. */
  POINTS,
  /** Unbinned values, one for each event. */
  VALUES,
  /** Events less a background, in bins with Gaussian errors. */
  SUBTRACTED;

  /** Returns the meaning with this name, in any letter case, or refuses with the nearest. */
  public static Meaning parse(String name) {
    return Spelling.choice("kind of data", name, values());
  }

  DataKind kind() {
    return DataKind.valueOf(name());
  }

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
