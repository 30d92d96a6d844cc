package hep.binfit.stats.search;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.toys.Experiment;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.Toys;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Two models, each tested as the null against the other. Immutable. */
public final class Verdict {
  private static final double DEFAULT_THRESHOLD = 3;

  /** Which of the two models the data reject. */
  public enum Rejected {
    /** The data cannot tell the models apart. */
    NEITHER,
    /** The data favour the alternative. */
    NULL,
    /** The data favour the null. */
    ALTERNATIVE,
    /** The data need a mixture, or a third model. */
    BOTH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final SearchResult forward;
  private final SearchResult reverse;
  private final double threshold;

  Verdict(SearchResult forward, SearchResult reverse) {
    this(forward, reverse, DEFAULT_THRESHOLD);
  }

  private Verdict(SearchResult forward, SearchResult reverse, double threshold) {
    this.forward = forward;
    this.reverse = reverse;
    this.threshold = threshold;
  }

  /** Returns this verdict with the global significance that rejects a model. The default is 3. */
  public Verdict withThreshold(double sigma) {
    return new Verdict(forward, reverse, LookElsewhere.checkedSigma(sigma));
  }

  /** Returns this verdict with the upcrossings of both tests counted in toys. */
  public Verdict withToys(Toys run) {
    return withToys(run.run(experiments()));
  }

  /** Returns this verdict with a tally for each of its {@link #experiments}. */
  public Verdict withToys(List<Tally> tallies) {
    if (tallies.size() != 2) {
      throw new BadInputException(
          "a verdict needs 2 tallies, not " + tallies.size() + "; run both of its experiments");
    }
    return new Verdict(
        forward.withToys(tallies.get(0)), reverse.withToys(tallies.get(1)), threshold);
  }

  /** Returns the experiments of the forward and the reverse test. */
  public List<Experiment> experiments() {
    return Arrays.asList(forward.experiment(), reverse.experiment());
  }

  /** Returns the test of the null. */
  public SearchResult forward() {
    return forward;
  }

  /** Returns the test of the alternative. */
  public SearchResult reverse() {
    return reverse;
  }

  /** Returns the global significance that rejects a model. */
  public double threshold() {
    return threshold;
  }

  /** Tells whether both tests are valid. */
  public boolean isValid() {
    return forward.isValid() && reverse.isValid();
  }

  /** Returns which of the models are rejected. */
  public Rejected rejected() {
    boolean alternative = reverse.sigma() >= threshold;
    if (forward.sigma() >= threshold) {
      return alternative ? Rejected.BOTH : Rejected.NULL;
    }
    return alternative ? Rejected.ALTERNATIVE : Rejected.NEITHER;
  }

  /** Returns both results and the verdict as text for people. */
  @Override
  public String toString() {
    return forward
        + "\n\n"
        + reverse
        + "\n\nverdict at "
        + Numbers.text(threshold)
        + " sigma: "
        + sentence();
  }

  private String sentence() {
    switch (rejected()) {
      case NEITHER:
        return "neither model is rejected";
      case BOTH:
        return "both models are rejected";
      default:
        Search rejecting = rejected() == Rejected.NULL ? forward.search() : reverse.search();
        return rejecting.nullModel() + " is rejected, and " + rejecting.alternative() + " is not";
    }
  }
}
