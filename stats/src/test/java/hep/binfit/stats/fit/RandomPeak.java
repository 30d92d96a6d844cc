package hep.binfit.stats.fit;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;

/**
 * A simulated peak on a background: 50 to 10^6 events, any position and scale of x, from half a bin
 * to a fifth of the range wide, and at least 5 sigma strong.
 */
record RandomPeak(Histogram histogram, Model model, double[] truth) {
  private static final String[] PEAKS = {"g", "g", "g", "bw"};
  private static final String[] BACKGROUNDS = {"p0", "p1", "p1", "e", "e", "p2"};

  static RandomPeak of(long seed) {
    Simulation simulation = new Simulation(seed);
    while (true) {
      RandomPeak peak = attempt(simulation);
      if (peak != null) {
        return peak;
      }
    }
  }

  private static RandomPeak attempt(Simulation toy) {
    int bins = (int) toy.logUniform(20, 400);
    double span = toy.logUniform(1e-6, 1e6);
    double lower =
        span * (toy.random.nextBoolean() ? toy.uniform(-1, 1) : toy.logUniform(0.1, 100));
    Axis axis = Axis.uniform(bins, lower, lower + span);
    String peak = PEAKS[toy.random.nextInt(PEAKS.length)];
    String background = BACKGROUNDS[toy.random.nextInt(BACKGROUNDS.length)];
    double[] shape = {
      1, lower + span * toy.uniform(0.1, 0.9), toy.logUniform(0.5 * span / bins, 0.2 * span)
    };
    double[] smooth = background(background, toy, lower + span / 2, span / 2);
    double events = toy.logUniform(50, 1e6);
    double share = toy.logUniform(0.003, 0.95);
    shape[0] = share * events / total(peak, axis, shape);
    double factor = (1 - share) * events / total(background, axis, smooth);
    for (int k = 0; k < (background.equals("e") ? 1 : smooth.length); k++) {
      smooth[k] *= factor;
    }
    double[] truth = Arrays.copyOf(shape, 3 + smooth.length);
    System.arraycopy(smooth, 0, truth, 3, smooth.length);
    Model model = Model.parse(peak + "+" + background);
    Histogram exact =
        Histogram.of(axis, model.expected(Binning.of(axis), Sampling.INTEGRAL, truth));
    // The expected significance: how badly the background alone fits the expected contents.
    double significance =
        Math.sqrt(Fitter.withDefaults().fit(exact, Model.parse(background)).statistic());
    return significance >= 5
        ? new RandomPeak(toy.counts(axis, exact.contents()), model, truth)
        : null;
  }

  private static double[] background(String name, Simulation toy, double center, double half) {
    double slope = toy.uniform(-0.8, 0.8) / half;
    double bend = toy.uniform(-0.15, 0.8) / (half * half);
    double rate = toy.uniform(-3, 1) / half;
    return switch (name) {
      case "p0" -> new double[] {1};
      case "p1" -> new double[] {1 - slope * center, slope};
      case "p2" ->
          new double[] {
            1 - slope * center + bend * center * center, slope - 2 * bend * center, bend
          };
      default -> new double[] {Math.exp(-rate * center), rate};
    };
  }

  private static double total(String model, Axis axis, double[] values) {
    return Arrays.stream(Model.parse(model).expected(Binning.of(axis), Sampling.INTEGRAL, values))
        .sum();
  }

  FitResult fromTruth(Fitter fitter) {
    return Simulation.startedAt(fitter, model, truth).fit(histogram, model);
  }
}
