package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One pseudo-experiment in progress: its random stream, and what it records by name for the {@link
 * Tally}. Of a toy that fails, only the failure is kept.
 */
public final class Toy {
  private final long index;
  private final RandomStream random;
  private final List<Consumer<RunningSums>> records = new ArrayList<>();
  private @Nullable ToyFailure failure;

  Toy(long seed, long index) {
    this.index = index;
    random = RandomStream.of(seed, index);
  }

  /** Returns this toy's number in the whole run, counted from 0. */
  public long index() {
    return index;
  }

  /** Returns the stream that belongs to this toy alone. */
  public RandomStream random() {
    return random;
  }

  /** Records a value, for {@link Tally#moments}. One that is not finite fails the toy. */
  public void add(String name, double value) {
    if (Double.isFinite(value)) {
      records.add(running -> running.add(name, value));
    } else {
      fail("not-finite", name + " is " + value);
    }
  }

  /** Records whether something happened, for {@link Tally#count}. */
  public void count(String name, boolean happened) {
    if (happened) {
      records.add(running -> running.counts(name, 1)[0]++);
    }
  }

  /** Records a value's bin, for {@link Tally#histogram}. A name must always have the same axis. */
  public void fill(String name, Axis axis, double value) {
    if (Double.isNaN(value)) {
      fail("not-finite", name + " is NaN");
    } else {
      int cell = axis.index(value) + 1;
      records.add(running -> running.counts(name, axis.bins() + 2)[cell]++);
    }
  }

  /** Fails this toy. Failures are counted by code, such as {@code not-converged}. */
  public void fail(String code, String message) {
    if (failure == null) {
      failure = new ToyFailure(code, 1, index, message);
    }
  }

  void run(Experiment experiment, RunningSums running) {
    try {
      experiment.run(this);
    } catch (BadInputException e) {
      fail("refused", Objects.toString(e.getMessage(), ""));
    }
    running.toys++;
    if (failure == null) {
      records.forEach(record -> record.accept(running));
    } else {
      running.add(failure);
    }
  }
}
