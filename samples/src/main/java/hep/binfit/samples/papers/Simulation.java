package hep.binfit.samples.papers;

import hep.binfit.stats.toys.Experiment;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.Toys;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Runs a study's set-ups in turn, each with random numbers of its own. */
final class Simulation {
  /** Fewer toys than these give no useful error. */
  static final int FEWEST_TOYS = 20;

  private final Toys toys;
  private final Consumer<String> log;

  /** The log is told of each set-up as it starts, and of toys that fail. */
  Simulation(Toys toys, Consumer<String> log) {
    this.toys = toys;
    this.log = log;
  }

  /** Runs a set-up with all the toys. */
  Tally run(String setUp, Experiment experiment) {
    return run(setUp, 1, experiment);
  }

  /** Runs a set-up with a share of the toys. */
  Tally run(String setUp, double share, Experiment experiment) {
    Tally tally = runOnSameData(setUp, share, Collections.singletonList(experiment)).get(0);
    tally.warnings().forEach(doubt -> log.accept("warning: " + setUp + ": " + doubt.message()));
    return tally;
  }

  /** Runs experiments on equal random numbers. The caller reports the toys that failed. */
  List<Tally> runOnSameData(String setUp, double share, List<Experiment> experiments) {
    long count = Math.max(FEWEST_TOYS, Math.round(share * toys.count()));
    log.accept("progress: " + setUp + ", " + count + " toys");
    return Toys.of(count)
        .withSeed(toys.seed() ^ ((long) setUp.hashCode() << Integer.SIZE))
        .withThreads(toys.threads())
        .run(experiments);
  }
}
