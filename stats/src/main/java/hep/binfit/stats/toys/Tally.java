package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What some toys recorded, by name. All its sums are exact, so tallies add up to the same bits in
 * any order and grouping. Its size does not grow with the number of toys. Immutable.
 */
public final class Tally {
  /** The tally of no toys. */
  public static final Tally EMPTY = new Tally(new RunningSums());

  private final RunningSums running;

  Tally(RunningSums running) {
    this.running = running;
  }

  /** Reads what {@link #encoded()} returned. */
  public static Tally decode(Map<String, String> entries) {
    RunningSums running = new RunningSums();
    entries.forEach(
        (key, text) -> {
          try {
            decode(key, text, running);
          } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new BadInputException("the toys' entry '" + key + "' is damaged", e);
          }
        });
    return new Tally(running);
  }

  /** Returns the number of toys, failed ones included. */
  public long toys() {
    return running.toys;
  }

  /** Returns the number of toys that failed. */
  public long failed() {
    return running.failures.values().stream().mapToLong(ToyFailure::count).sum();
  }

  /** Returns the number of toys whose records are here. */
  public long succeeded() {
    return toys() - failed();
  }

  /** Returns the failures by reason. */
  public List<ToyFailure> failures() {
    return Collections.unmodifiableList(new ArrayList<>(running.failures.values()));
  }

  /** Returns the warning {@code failed-toys} if any failed, and otherwise none. */
  public List<Warning> warnings() {
    if (failed() == 0) {
      return Collections.emptyList();
    }
    return Collections.singletonList(
        Doubt.FAILED_TOYS.because(
            failed()
                + " of "
                + Numbers.counted(toys(), "toy")
                + " failed and did not count: "
                + failures().stream().map(ToyFailure::toString).collect(Collectors.joining(", "))));
  }

  /** Returns the moments of what {@link Toy#add} recorded. */
  public Moments moments(String name) {
    return running.moments.getOrDefault(name, Moments.NONE);
  }

  /** Returns how often {@link Toy#count} recorded that this happened. */
  public long count(String name) {
    return cells(name, 1)[0];
  }

  /** Returns what {@link Toy#fill} recorded on this axis, with underflow and overflow. */
  public Histogram histogram(String name, Axis axis) {
    int bins = axis.bins();
    double[] cells = Arrays.stream(cells(name, bins + 2)).asDoubleStream().toArray();
    return Histogram.of(axis, Arrays.copyOfRange(cells, 1, bins + 1))
        .withOutflows(Arrays.asList(outflow(-1, cells[0]), outflow(bins, cells[bins + 1])));
  }

  /** Returns the tally of these toys and others, such as those of another shard. */
  public Tally plus(Tally other) {
    RunningSums both = new RunningSums();
    both.add(running);
    both.add(other.running);
    return new Tally(both);
  }

  /** Returns everything as text, without loss, for saving. Equal tallies give equal text. */
  public Map<String, String> encoded() {
    Map<String, String> entries = new TreeMap<>();
    entries.put("toys", Long.toString(toys()));
    running.moments.forEach((name, moments) -> entries.put("sums " + name, moments.encoded()));
    running.counts.forEach(
        (name, cells) ->
            entries.put(
                "counts " + name,
                Arrays.stream(cells).mapToObj(Long::toString).collect(Collectors.joining(" "))));
    running.failures.forEach(
        (code, failure) ->
            entries.put(
                "failed " + code,
                failure.count() + " " + failure.firstToy() + " " + failure.message()));
    return Collections.unmodifiableMap(entries);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tally && encoded().equals(((Tally) other).encoded());
  }

  @Override
  public int hashCode() {
    return encoded().hashCode();
  }

  @Override
  public String toString() {
    return Numbers.counted(toys(), "toy") + ", " + failed() + " failed";
  }

  /** Returns the binomial error of a count's share of so many toys. It is not 0 at 0 or at all. */
  double errorOfShare(String name, long among) {
    double share = (double) (count(name) + 1) / (double) (among + 2);
    return among == 0 ? Double.NaN : Math.sqrt(share * (1 - share) / (double) among);
  }

  private long[] cells(String name, int size) {
    return RunningSums.checked(name, running.counts.getOrDefault(name, new long[size]), size);
  }

  private static Outflow outflow(int index, double count) {
    return new Outflow(new int[] {index}, count, count, count);
  }

  private static void decode(String key, String text, RunningSums running) {
    String name = key.substring(key.indexOf(' ') + 1);
    String[] words = text.split(" ", 3);
    long first = Long.parseLong(words[0]);
    if (key.equals("toys")) {
      running.toys = first;
    } else if (key.startsWith("sums ")) {
      running.moments.put(name, Moments.decode(first, words[1], words[2]));
    } else if (key.startsWith("counts ")) {
      running.counts.put(
          name, Arrays.stream(text.split(" ", -1)).mapToLong(Long::parseLong).toArray());
    } else if (key.startsWith("failed ")) {
      running.add(new ToyFailure(name, first, Long.parseLong(words[1]), words[2]));
    } else {
      throw new NumberFormatException("unknown kind of entry");
    }
  }
}
