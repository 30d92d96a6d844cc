package hep.binfit.stats.workspace;

import hep.binfit.stats.internal.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The seven ways in which a parameter changes a sample, with pyhf's start values and bounds. */
enum Modifier {
  NORMFACTOR(1, 0, 10),
  SHAPEFACTOR(1, 0, 10),
  LUMI(Double.NaN, Double.NaN, Double.NaN),
  NORMSYS(0, -5, 5),
  HISTOSYS(0, -5, 5),
  SHAPESYS(1, 1e-10, 10),
  STATERROR(1, 1e-10, 10);

  final double start;
  final double lower;
  final double upper;

  Modifier(double start, double lower, double upper) {
    this.start = start;
    this.lower = lower;
    this.upper = upper;
  }

  static Modifier of(Element type) {
    List<String> names = Stream.of(values()).map(Modifier::toString).collect(Collectors.toList());
    if (!names.contains(type.text())) {
      throw type.refusal(
          String.valueOf(Spelling.unknown("modifier", type.text(), names).getMessage()));
    }
    return values()[names.indexOf(type.text())];
  }

  boolean isPerBin() {
    return this == SHAPEFACTOR || this == SHAPESYS || this == STATERROR;
  }

  boolean isConstrained() {
    return this != NORMFACTOR && this != SHAPEFACTOR;
  }

  /** Tells whether the two may have one name, and so one parameter. */
  boolean sharesWith(Modifier other) {
    return (this == other && this != SHAPESYS) || (start == 0 && other.start == 0);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
