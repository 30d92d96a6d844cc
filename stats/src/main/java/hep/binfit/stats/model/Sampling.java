package hep.binfit.stats.model;

import hep.binfit.stats.internal.text.Spelling;
import java.util.Arrays;
import java.util.Locale;

/**
 * How a model f gives a bin's expected content. f is the content of a bin of the reference width,
 * that of the narrowest bin.
 */
public enum Sampling {
  /** The integral of f over the bin, divided by the reference width. */
  INTEGRAL,
  /** f at the bin's centre, times the bin's width over the reference width. */
  CENTER,
  /** f at the bin's centre, whatever the bin's width, as stock JAIDA has it. */
  HEIGHT;

  /** Returns the sampling of this name, in any letter case. */
  public static Sampling parse(String name) {
    String folded = Spelling.folded(name).replace("centre", "center");
    for (Sampling sampling : values()) {
      if (sampling.toString().equals(folded)) {
        return sampling;
      }
    }
    throw Spelling.unknown("sampling", name, Arrays.asList("integral", "center", "height"));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
