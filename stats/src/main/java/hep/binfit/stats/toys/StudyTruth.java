package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.FittedParameter;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.internal.curve.FreeScale;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.curve.Sum;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.simulate.BinCounts;
import hep.binfit.stats.internal.simulate.WeightSums;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The world that a study simulates: the true values, and the data to which they lead. */
final class StudyTruth {
  final Model model;
  final double[] values;
  final Binning binning;
  final Generator<? extends Data> generator;

  /** The data without fluctuations. */
  final Data ideal;

  /** The fitter's settings, with start values unless the data are to give them. */
  final Parameters parameters;

  private final Study.Options options;
  private final double[] expected;

  StudyTruth(Model model, Map<String, Double> truth, Binning binning, Study.Options options) {
    this.model =
        ModelAccess.normalised(
            model.spanning(binning.axis(0).lower(), binning.axis(0).upper()),
            () ->
                Collections.singletonList(
                    Cells.ofContents(
                        binning, options.fitter.range().bins(binning), Sampling.INTEGRAL)));
    this.binning = binning;
    this.options = options;
    Parameters given = new Parameters(model.parameterNames(), options.fitter.parameters());
    values = given.completed(truth);
    String missing =
        given.names.stream()
            .filter(name -> !Double.isFinite(values[given.place(name)]))
            .collect(Collectors.joining(", "));
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "there is no true value for "
              + missing
              + "; give one for each of "
              + String.join(", ", given.names));
    }
    double[] starts = values.clone();
    given
        .settings
        .starts()
        .forEach((name, start) -> starts[given.leader(given.place(name))] = start);
    parameters = options.startsFromData ? given : given.startingAt(starts);
    expected = expectedInRange();
    double[] contents = new BinCounts(binning, expected).expected;
    Weights weights = options.weights;
    if (options.trials == 0
        && Arrays.stream(expected).filter(mu -> !Double.isNaN(mu)).max().orElse(1) == 0) {
      throw new BadInputException("the true values give no events in these bins; check both");
    }
    if (options.trials > 0) {
      if (weights != null) {
        throw new BadInputException("a study's trials have no weights; give one or the other");
      }
      double[] trials = new double[contents.length];
      Arrays.setAll(trials, i -> Double.isNaN(expected[i]) ? 0 : (double) options.trials);
      generator = Generator.binomial(Histogram.of(binning, trials), expected);
      Arrays.setAll(contents, i -> Math.min(1, contents[i]) * trials[i]);
      ideal = Efficiency.of(Histogram.of(binning, contents), Histogram.of(binning, trials));
    } else if (weights == null) {
      generator = Generator.poisson(binning, expected);
      ideal = Histogram.of(binning, contents);
    } else {
      Generator<Histogram> sums = Generator.weighted(binning, expected, weights);
      generator = random -> settled(sums.draw(random));
      double[] squares = weights.means(binning, contents);
      double widening =
          (1 + weights.spread() * weights.spread()) / Math.pow(1 - 2 * weights.negativeShare(), 2);
      Arrays.setAll(squares, i -> squares[i] * widening * contents[i]);
      ideal = settled(Histogram.of(binning, contents).withSumsOfSquaredWeights(squares));
    }
  }

  /** Simulated weights need no recognising. */
  private static Histogram settled(Histogram sums) {
    return sums.isWeighted() ? sums.asWeighted() : sums;
  }

  /** Returns the free parameters and then the yields, each with its true value. */
  List<StudyQuantity> quantities() {
    Fitter plain = Fitter.of(FitMethod.BAKER_COUSINS).withRange(options.fitter.range());
    plain =
        options.trials > 0 && options.fitter.hasSampling()
            ? plain.withSampling(options.fitter.sampling())
            : plain;
    FitResult free = plain.withParameters(parameters.startingAt(values).settings).fit(ideal, model);
    for (int k = 0; k < values.length; k++) {
      plain = plain.withFixed(model.parameterNames().get(k), values[k]);
    }
    FitResult held = plain.fit(ideal, model);
    List<StudyQuantity> quantities = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      FittedParameter parameter = free.parameters().get(k);
      if (!parameter.isFixed()) {
        quantities.add(new StudyQuantity(parameter.name(), false, k, values[k], parameter.error()));
      }
    }
    if (quantities.isEmpty()) {
      throw new BadInputException(
          "every parameter is fixed, so there is nothing to study; free one");
    }
    for (int c = 0; c < held.yields().size(); c++) {
      String name = held.yields().get(c).component();
      double error = free.yields().get(c).error();
      if (error != 0) {
        quantities.add(new StudyQuantity(name, true, c, held.yields().get(c).value(), error));
      }
    }
    return quantities;
  }

  /** Returns the range that the fitted bins cover, edge to edge. */
  Range covered() {
    return Range.covering(binning, options.fitter.range().bins(binning));
  }

  /** Returns each parameter's unbinned value, in events per unit of x, over its binned one. */
  double[] unbinnedUnits() {
    double factor = 1 / binning.smallestVolume();
    // A pdf is one event in any units.
    List<Leaf> plain = new ArrayList<>(ModelAccess.of(model).curve().leaves());
    plain.removeIf(Leaf::isNormalised);
    if (plain.isEmpty()) {
      return Vectors.filled(values.length, 1);
    }
    BitSet scales =
        FreeScale.multipliers(
            new Sum(plain),
            Cells.ofContents(binning, Range.ALL.bins(binning), Sampling.INTEGRAL),
            values,
            Arrays.stream(plain.get(0).places).findFirst().orElse(0));
    if (scales.isEmpty() && Math.abs(factor - 1) > FreeScale.EXACT) {
      throw new BadInputException(
          "no parameters of "
              + model
              + " multiply all of it, so an unbinned fit would be in other units; give each term an amplitude, or use bins of width 1");
    }
    return IntStream.range(0, values.length).mapToDouble(k -> scales.get(k) ? factor : 1).toArray();
  }

  /** Says how the data are simulated. */
  String description() {
    String total = Numbers.text(new BinCounts(binning, expected).total(), 5);
    Weights weights = options.weights;
    String data =
        options.trials > 0
            ? "binomial counts, " + Numbers.counted(options.trials, "trial") + " a bin"
            : weights == null
                ? "Poisson counts, " + total + " events expected"
                : "weighted events, a sum of "
                    + total
                    + " expected; weights "
                    + WeightSums.description(
                        weights.spread(), weights.negativeShare(), "the given mean");
    Range range = options.fitter.range();
    return data
        + (range.equals(Range.ALL) ? "" : ", for " + range)
        + Replicas.remeasuring(parameters.settings)
        + (options.startsFromData ? "; fits start from the data" : "; fits start at the truth")
        + (options.fitter.parameters().starts().isEmpty() ? "" : ", or as given");
  }

  private double[] expectedInRange() {
    Sampling sampling = options.fitter.hasSampling() ? options.fitter.sampling() : Sampling.CENTER;
    double[] all =
        options.trials == 0
            ? model.expected(binning, Sampling.INTEGRAL, values)
            : ModelAccess.of(model)
                .inUnitsOf(DataKind.EFFICIENCY, false)
                .curve()
                .on(Cells.ofLevels(binning, Range.ALL.bins(binning), sampling))
                .evaluate(values);
    double[] inside = new double[all.length];
    Arrays.fill(inside, Double.NaN);
    for (int bin : options.fitter.range().bins(binning)) {
      if (Double.isNaN(all[bin])) {
        throw BinCounts.impossible(binning.describe(bin), all[bin]);
      }
      inside[bin] = all[bin];
    }
    return inside;
  }
}
