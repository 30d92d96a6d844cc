package hep.binfit.samples.papers;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.search.LookElsewhere;
import hep.binfit.stats.search.SearchResult;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.Tally;
import java.util.Arrays;

/** A search repeated on toys: its upcrossings, and the distribution of its largest T. */
final class Scans {
  /** Fine enough to apply a threshold that is known only once the toys have run. */
  private static final Axis LARGEST = Axis.uniform(2048, 0, 16);

  private final Tally tally;

  private Scans(Tally tally) {
    this.tally = tally;
  }

  static Scans run(
      Simulation simulation, String setUp, double share, SearchResult search, Histogram truth) {
    Generator<Histogram> generator = Spectra.generator(truth);
    return new Scans(
        simulation.run(
            setUp,
            share,
            toy -> {
              double[] t = search.scanOf(generator.draw(toy.random()));
              toy.add("upcrossings", LookElsewhere.countUpcrossings(t, Spectra.LEVEL));
              toy.fill("largest T", LARGEST, Arrays.stream(t).max().orElse(Double.NaN));
            }));
  }

  Estimate upcrossings() {
    return Estimate.mean(tally.moments("upcrossings"));
  }

  /** Returns the share of toys whose largest T reached a threshold from 0 to 16. */
  Estimate tail(double threshold) {
    Histogram largest = tally.histogram("largest T", LARGEST);
    double above = Arrays.stream(largest.contents()).skip(LARGEST.index(threshold)).sum();
    return Estimate.rate(above + largest.overflow(), tally.succeeded());
  }

  /** Returns the global p-value that the paper's formula gives with these upcrossings. */
  Estimate pValue(double statistic) {
    return upcrossings().map(mean -> formula(mean).pValue(statistic));
  }

  Estimate sigma(double statistic) {
    return upcrossings().map(mean -> formula(mean).sigma(statistic));
  }

  Estimate statisticFor(double sigma) {
    return upcrossings().map(mean -> formula(mean).statisticFor(sigma));
  }

  private static LookElsewhere formula(double upcrossings) {
    return LookElsewhere.of(Spectra.LEVEL, upcrossings);
  }
}
