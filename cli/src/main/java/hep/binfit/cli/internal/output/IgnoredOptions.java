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
import java.util.function.Supplier;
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

  private final List<Warning> ofFurtherSets = new ArrayList<>();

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

  /**
   * Does the work on a further data set, whose own options are judged apart from the first set's.
   */
  public <T> T within(String set, ParseResult own, Supplier<T> work) {
    Set<String> known = own.commandSpec().optionsMap().keySet();
    IgnoredOptions first = takeOut(known);
    watch(own);
    T result = work.get();
    takeOut(known)
        .warnings()
        .forEach(warning -> ofFurtherSets.add(warning.about("in " + set + ", ")));
    given.addAll(first.given);
    reasons.putAll(first.reasons);
    return result;
  }

  private IgnoredOptions takeOut(Set<String> options) {
    IgnoredOptions part = new IgnoredOptions();
    part.given.addAll(given);
    part.given.retainAll(options);
    part.reasons.putAll(reasons);
    part.reasons.keySet().retainAll(options);
    given.removeAll(options);
    reasons.keySet().removeAll(options);
    return part;
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(ofFurtherSets);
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
