package hep.binfit.cli.internal.option;

import hep.binfit.formats.Meaning;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.Reading;
import hep.binfit.formats.internal.FileAccess;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.internal.text.Doubt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a command makes of one column that may hold counts per channel or unbinned values. */
public enum BareColumn {
  /** The command takes both, so --as must say which. */
  UNSETTLED,

  /** The command takes only values. */
  VALUES,

  /** The command takes no weights, so numbers that are not whole can only be values. */
  VALUES_IF_FRACTIONAL;

  /** Returns what a fit with this method makes of one. */
  public static BareColumn of(FitMethod method) {
    return method == FitMethod.UNBINNED ? VALUES : UNSETTLED;
  }

  /** Reads an object. */
  Reading read(ObjectSource object, ReadOptions options) {
    try {
      return object.read(options);
    } catch (BadInputException refusal) {
      if (this == UNSETTLED || options.meaning().isPresent()) {
        throw refusal;
      }
      return asValues(object, options).flatMap(this::settle).orElseThrow(() -> refusal);
    }
  }

  private static Optional<Reading> asValues(ObjectSource object, ReadOptions options) {
    try {
      return Optional.of(object.read(options.withMeaning(Meaning.VALUES)))
          .filter(reading -> reading.data() instanceof Sample && reading.data().dimension() == 1);
    } catch (BadInputException notValuesEither) {
      return Optional.empty();
    }
  }

  private Optional<Reading> settle(Reading values) {
    if (this == VALUES) {
      return Optional.of(values);
    }
    if (Arrays.stream(((Sample) values.data()).coordinates(0)).allMatch(x -> x == Math.rint(x))) {
      return Optional.empty();
    }
    List<Warning> warnings = new ArrayList<>(values.warnings());
    warnings.add(
        Doubt.AMBIGUOUS_CONTENTS.because(
            "the one column is taken as unbinned values, since its numbers are not whole",
            "give --as values if that is right, or --as counts if they are counts per channel"));
    return Optional.of(
        FileAccess.get()
            .reading(values.object(), values.data(), warnings, values.cutCounts().orElse(null)));
  }
}
