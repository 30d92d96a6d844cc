package hep.binfit.cli.internal.output;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.ParseResult;

/**
 * The options that were given and did nothing. Code that passes an option over says so here,
 * whether or not it was given, and {@link Output} warns of those that were.
 */
public final class IgnoredOptions {
  public static final String NOT_VALID =
      "without a valid result; first mend what the result reports";

  private final Set<String> given = new HashSet<>();
  private final Map<String, Set<String>> reasons = new LinkedHashMap<>();

  /** Watches the options of a command line. A merge has two: its own and its shards'. */
  public void watch(ParseResult parsed) {
    parsed.matchedOptions().stream()
        .filter(option -> !Boolean.FALSE.equals(option.getValue()))
        .forEach(option -> given.add(option.longestName()));
  }

  /**
   * Notes that options did nothing.
   *
   * @param reason what follows "--option has no effect": the cause, and what would make it act
   */
  public synchronized void add(String reason, String... options) {
    for (String option : options) {
      reasons.computeIfAbsent(option, unused -> new LinkedHashSet<>()).add(reason);
    }
  }

  /** Clears options that hold for several things, once they have acted on one. */
  public synchronized void acted(String... options) {
    given.removeAll(Arrays.asList(options));
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    reasons.forEach(
        (option, all) -> {
          if (given.contains(option)) {
            all.forEach(
                reason ->
                    warnings.add(
                        Doubt.OPTION_IGNORED.because(option + " has no effect " + reason)));
          }
        });
    return warnings;
  }
}
