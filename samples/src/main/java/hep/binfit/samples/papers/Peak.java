package hep.binfit.samples.papers;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.Toy;
import java.util.Arrays;
import java.util.List;

/** A shape of Almeida, Barbi and do Vale in 100 bins. Its parameters: amplitude, mean, width. */
final class Peak {
  /** The paper's three shapes, and Gumbel's, which is Moyal's without the 1/2 in the exponent. */
  static final List<Peak> ALL =
      Arrays.asList(
          new Peak("Gaussian", "g", -5, 5, 0, 1),
          new Peak("Breit-Wigner", "bw", 0, 100, 50, 4 * Math.sqrt(2)),
          new Peak("Moyal", "moyal", 0, 8, 2, 0.5),
          new Peak("Gumbel", "a*exp(1-(x-mean)/sigma-exp(-(x-mean)/sigma))", 0, 8, 2, 0.5));

  final String name;
  private final Model model;
  private final Binning binning;
  private final double mean;
  private final double width;

  private Peak(String name, String model, double lower, double upper, double mean, double width) {
    this.name = name;
    this.model = Model.parse(model);
    this.binning = Binning.of(Axis.uniform(100, lower, upper));
    this.mean = mean;
    this.width = width;
  }

  /** Returns histograms of events, whose bins therefore follow the shape's integrals. */
  Generator<Histogram> generator(int entries) {
    double[] shape = model.expected(binning, Sampling.INTEGRAL, new double[] {1, mean, width});
    return Generator.multinomial(binning, shape, entries);
  }

  /** Returns the fitter that starts at the truth and takes the shape at the bins' centres. */
  Fitter startedAtTruth(Fitter fitter, int entries) {
    List<String> names = model.parameterNames();
    return fitter
        .withSampling(Sampling.CENTER)
        .withStart(names.get(0), entries / total(1, mean, width))
        .withStart(names.get(1), mean)
        .withStart(names.get(2), width);
  }

  /** Fits a toy, and records how far the result is from the truth. */
  void fit(Fitter fitter, Histogram data, Toy toy) {
    FitResult fit = fitter.fit(data, model);
    double[] values = fit.values();
    double widthRatio = Math.abs(values[2]) / width;
    Axis axis = binning.axis(0);
    if (!fit.isValid()) {
      toy.fail("invalid", fit.status().toString());
    } else if (widthRatio < 0.1 || widthRatio > 5) {
      toy.fail("width", "the width is not within 0.1 to 5 times the truth");
    } else if (values[1] < axis.lower() || values[1] > axis.upper()) {
      toy.fail("mean", "the mean is outside the histogram");
    } else {
      double offset = (values[1] - mean) / width;
      toy.add("yield", total(values) / data.total() - 1);
      toy.add("mean", offset);
      toy.add("mean^2", offset * offset);
      toy.add("width", widthRatio - 1);
      toy.add("width^2", (widthRatio - 1) * (widthRatio - 1));
      toy.add("statistic/ndf", fit.statistic() / Math.max(1, fit.ndf()));
      toy.count("covered", Math.abs(widthRatio - 1) * width < fit.errors()[2]);
    }
  }

  private double total(double... parameters) {
    return Arrays.stream(model.expected(binning, Sampling.CENTER, parameters)).sum();
  }
}
