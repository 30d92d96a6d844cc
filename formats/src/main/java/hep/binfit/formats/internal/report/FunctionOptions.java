package hep.binfit.formats.internal.report;

import hep.binfit.formats.StoredFunction;
import hep.binfit.formats.internal.Decimals;
import hep.binfit.stats.Interval;
import hep.binfit.stats.fit.ParameterSettings;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a stored function as the options of {@code binfit fit}. */
public final class FunctionOptions {
  private FunctionOptions() {}

  /** Returns the options, quoted for a POSIX shell, or else why there are none. */
  public static String orRemark(StoredFunction function) {
    return of(function)
        .orElseGet(
            () ->
                "no formula is stored, as for a function made from C++ code; "
                    + listed(function.values(), Decimals::text));
  }

  static Optional<String> of(StoredFunction function) {
    ParameterSettings settings = function.settings();
    return function
        .model()
        .map(
            formula ->
                "--model '"
                    + formula.replace("'", "'\\''")
                    + "'"
                    + option("--start", listed(settings.starts(), Decimals::text))
                    + option("--fix", listed(settings.fixed(), Decimals::text))
                    + option("--limit", listed(settings.limits(), FunctionOptions::text))
                    + option(
                        "--range",
                        function.range().stream()
                            .map(FunctionOptions::text)
                            .collect(Collectors.joining(","))));
  }

  private static String option(String flag, String value) {
    return value.isEmpty() ? "" : " " + flag + " " + value;
  }

  private static <T> String listed(Map<String, T> values, Function<T, String> text) {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + text.apply(entry.getValue()))
        .collect(Collectors.joining(","));
  }

  private static String text(Interval interval) {
    return Decimals.text(interval.lower()) + ":" + Decimals.text(interval.upper());
  }
}
