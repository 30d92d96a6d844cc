package hep.binfit.stats.gof;

import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.bins.WeightedBins;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The shape that a histogram is tested against. */
interface Hypothesis {
  /** Names it for people: "the expected histogram". */
  String name();

  /** Returns each cell's expectation up to a factor, good enough to merge bins by. */
  double[] shape(BinGroups cells);

  /** Returns the hypothesis with those values of its parameters that minimise a statistic. */
  default Hypothesis fitted(BinGroups cells, WeightedBins bins, GofStatistic statistic) {
    return this;
  }

  /** Returns how many parameters of the shape were fitted. The overall scale is not one. */
  default int fittedParameters() {
    return 0;
  }

  /** Returns the number of Gaussian constraints on its parameters. Each is one more measurement. */
  default int constraints() {
    return 0;
  }

  /** Returns what those constraints add to the statistic. */
  default double penalty() {
    return 0;
  }

  /** Returns the values of its parameters by name. */
  default Map<String, Double> parameters() {
    return Collections.emptyMap();
  }

  /** Tells whether 0 may stand for a positive expectation that is too small for a double. */
  default boolean mayUnderflow() {
    return false;
  }

  /** Tells why it cannot be tested, if its fit failed. */
  default Optional<String> failure() {
    return Optional.empty();
  }

  /** Returns the doubts that it adds to a test of these bins. */
  List<Warning> warnings(BinGroups cells, WeightedBins bins);
}
