package hep.binfit.stats.search;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.RandomStream;
import java.util.List;

/** Simulated data for the tests, and the two examples of Algeri, Conrad and van Dyk. */
final class Spectra {
  static final Model POWER_LAW = Model.parse("powerlaw");
  static final Model DARK_MATTER = Model.parse("x^(-1.5)*exp(-7.8*x/mass)");
  static final Axis ENERGIES = Axis.of(Scan.logarithmic("x", 1, 100, 51).values());
  static final Axis MASSES = Axis.uniform(60, 100, 160);

  /** Indices from 0.05 to 10. */
  static final Search FIRST =
      Search.between(POWER_LAW, DARK_MATTER).withLimit("exponent", -11, -1.05);

  static final Search SECOND =
      FIRST
          .withBackground(POWER_LAW)
          .withLimit("exponent_1", -11, -1.05)
          .withFixed("backgroundFraction", 0.8);

  private Spectra() {}

  /** Returns a model's probabilities, times a number of events. */
  static double[] expected(Axis axis, double events, Model model, double... parameters) {
    double[] shape = model.expected(Binning.of(axis), Sampling.INTEGRAL, parameters);
    return Vectors.along(new double[shape.length], events / Vectors.sum(shape), shape);
  }

  static Histogram draw(Axis axis, double[] expected, long seed) {
    return Generator.multinomial(Binning.of(axis), expected, Math.round(Vectors.sum(expected)))
        .draw(RandomStream.of(seed, 0));
  }

  /** Returns 5000 events that fall as exp(-x/30), and a peak at 125 of sigma 2. */
  static Histogram bump(int signal, long seed) {
    double[] background = expected(MASSES, 5000, Model.parse("e"), 1, -1 / 30.0);
    return draw(
        MASSES,
        Vectors.along(background, signal, expected(MASSES, 1, Model.parse("g"), 1, 125, 2)),
        seed);
  }

  static Histogram powerLaw(int events) {
    return Histogram.of(ENERGIES, expected(ENERGIES, events, POWER_LAW, 1, -2.4));
  }

  static List<String> codes(SearchResult result) {
    return result.warnings().stream().map(Warning::code).toList();
  }
}
