package hep.binfit.samples.papers;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.Search;
import hep.binfit.stats.toys.Generator;
import java.util.Arrays;

/** The two examples of Algeri, Conrad and van Dyk, in 50 logarithmic bins from 1 to 100. */
final class Spectra {
  /** The level whose upcrossings are counted. The paper does not give its own. */
  static final double LEVEL = 0.5;

  /** The index of the power law x^-(index + 1), which the paper does not give either. */
  private static final double INDEX = 1.4;

  private static final double BACKGROUND_FRACTION = 0.8;
  private static final Model POWER_LAW = Model.parse("powerlaw");
  private static final Model DARK_MATTER = Model.parse("x^(-1.5)*exp(-7.8*x/mass)");
  private static final Binning ENERGIES =
      Binning.of(Axis.of(Scan.logarithmic("x", 1, 100, 51).values()));

  /** A power law, with an index from 0.05 to 10, against dark matter. */
  static final Search TEST_1 =
      Search.between(POWER_LAW, DARK_MATTER).withLimit("exponent", -11, -1.05).withLevel(LEVEL);

  /** The same pair over a power-law background. */
  static final Search TEST_2 =
      TEST_1
          .withBackground(POWER_LAW)
          .withLimit("exponent_1", -11, -1.05)
          .withFixed("backgroundFraction", BACKGROUND_FRACTION);

  private Spectra() {}

  /** Returns the expected counts under the null of test 1. */
  static Histogram powerLaw(int events) {
    return Histogram.of(ENERGIES, expected(events, POWER_LAW, 1, -1 - INDEX));
  }

  /** Returns the expected counts under the null of test 2. */
  static Histogram powerLaws(int events, double backgroundIndex) {
    double[] counts = expected(BACKGROUND_FRACTION * events, POWER_LAW, 1, -1 - backgroundIndex);
    Histogram source = powerLaw(events);
    Arrays.setAll(counts, i -> counts[i] + (1 - BACKGROUND_FRACTION) * source.content(i));
    return Histogram.of(ENERGIES, counts);
  }

  /** Returns the expected counts under the alternative of test 1. */
  static Histogram darkMatter(int events, double mass) {
    return Histogram.of(ENERGIES, expected(events, DARK_MATTER, mass));
  }

  /** Returns a source of histograms that each have exactly the expected total. */
  static Generator<Histogram> generator(Histogram expected) {
    return Generator.multinomial(ENERGIES, expected.contents(), Math.round(expected.total()));
  }

  private static double[] expected(double events, Model model, double... parameters) {
    double[] shape = model.expected(ENERGIES, Sampling.INTEGRAL, parameters);
    double total = Arrays.stream(shape).sum();
    return Arrays.stream(shape).map(content -> content * events / total).toArray();
  }
}
