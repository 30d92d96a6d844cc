package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The running sums of one thread. Once a {@link Tally} holds it, it no longer changes. */
final class RunningSums {
  final Map<String, Moments> moments = new HashMap<>();
  final Map<String, long[]> counts = new HashMap<>();
  final Map<String, ToyFailure> failures = new TreeMap<>();
  long toys;

  void add(String name, double value) {
    moments.merge(name, Moments.of(value), Moments::plus);
  }

  void add(ToyFailure failure) {
    failures.merge(failure.code(), failure, ToyFailure::plus);
  }

  void add(RunningSums other) {
    toys += other.toys;
    other.moments.forEach((name, more) -> moments.merge(name, more, Moments::plus));
    other.failures.values().forEach(this::add);
    other.counts.forEach(
        (name, more) -> {
          long[] cells = counts(name, more.length);
          for (int i = 0; i < cells.length; i++) {
            cells[i] += more[i];
          }
        });
  }

  /** Returns the cells of this name, to be added to. */
  long[] counts(String name, int size) {
    return checked(name, counts.computeIfAbsent(name, absent -> new long[size]), size);
  }

  static long[] checked(String name, long[] cells, int size) {
    if (cells.length != size) {
      throw new BadInputException(
          "the toys recorded '" + name + "' in other bins; use one axis for each name");
    }
    return cells;
  }
}
