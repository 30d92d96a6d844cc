package hep.binfit.stats.gof;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.model.Model;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The shape that least squares fit to measured values or to a difference, and the test of it. */
final class LeastSquaresShape implements Hypothesis {
  private final String name;
  private final FitResult fit;
  private final boolean isModel;

  private LeastSquaresShape(String name, FitResult fit, boolean isModel) {
    this.name = name;
    this.fit = fit;
    this.isModel = isModel;
  }

  /** Tests against a model, or against a template whose scale is its only parameter. */
  static GofResult test(Recognition data, Fitter fitter, Model model, boolean isModel) {
    Histogram measured =
        data.isMeasured()
            ? data.stored.as(data.kind)
            : data.stored
                .withSumsOfSquaredWeights(data.stored.sumsOfSquaredWeights())
                .as(data.kind == DataKind.DENSITY ? DataKind.POINTS : DataKind.SUBTRACTED);
    FitResult fit = fitter.withMethod(FitMethod.NEYMAN).fit(measured, model);
    LeastSquaresShape shape =
        new LeastSquaresShape(
            isModel ? "the model " + model : "the expected histogram", fit, isModel);
    double[] pulls = fit.pulls();
    BinGroups cells = BinGroups.of(measured, fitter.range(), bin -> !Double.isNaN(pulls[bin]));
    if (fit.ndf() < 1) {
      throw GofTrial.tooFewBins(
          GofStatistic.LEAST_SQUARES, fit.binsUsed(), shape.fittedParameters());
    }
    Outcome outcome =
        Double.isNaN(fit.chiSquare())
            ? Outcome.undefined(
                fit.ndf(),
                "the statistic could not be minimised; give start values, set limits, or simplify the model")
            : Outcome.of(fit.chiSquare(), fit.ndf());
    WeightedBins bins = WeightedBins.of(measured, cells.bins());
    return new GofResult(
        outcome,
        cells,
        cells.sums(bin -> pulls[bin]),
        shape.warnings(cells, bins),
        GofStatistic.LEAST_SQUARES,
        bins,
        null,
        shape,
        data.notes());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double[] shape(BinGroups cells) {
    double[] expected = fit.expected();
    return cells.sums(bin -> expected[bin]);
  }

  @Override
  public int fittedParameters() {
    return Math.max(
        0, fit.binsUsed() + fit.fitter().parameters().constraints().size() - 1 - fit.ndf());
  }

  @Override
  public Map<String, Double> parameters() {
    Map<String, Double> values = new LinkedHashMap<>();
    fit.parameters().stream()
        .filter(one -> isModel)
        .forEach(one -> values.put(one.name(), one.value()));
    return Collections.unmodifiableMap(values);
  }

  @Override
  public List<Warning> warnings(BinGroups cells, WeightedBins bins) {
    return ModelShape.ofTheTest(fit.warnings());
  }
}
