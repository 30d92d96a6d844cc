package hep.binfit.stats.gof;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.infer.FitAccess;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tests that are those of a fit: least squares, and the calibrated test of a model. */
final class FittedShape implements Hypothesis {
  private final String name;
  private final FitResult fit;
  private final boolean isModel;
  private final int fitted;

  private FittedShape(FitResult fit, boolean isModel, int fitted) {
    this.fit = fit;
    this.isModel = isModel;
    this.fitted = fitted;
    name = isModel ? "the model " + fit.model() : "the expected histogram";
  }

  /**
   * Tests measured values against a model, or against a template whose scale is its only parameter.
   */
  static GofResult leastSquares(Recognition data, Fitter fitter, Model model, boolean isModel) {
    Histogram measured =
        data.isMeasured()
            ? data.stored.as(data.kind)
            : data.stored
                .withSumsOfSquaredWeights(data.stored.sumsOfSquaredWeights())
                .as(data.kind == DataKind.DENSITY ? DataKind.POINTS : DataKind.SUBTRACTED);
    FitResult fit = fitter.withMethod(FitMethod.NEYMAN).fit(measured, model);
    FittedShape shape =
        new FittedShape(
            fit,
            isModel,
            Math.max(0, fit.binsUsed() + fitter.parameters().constraints().size() - 1 - fit.ndf()));
    double[] pulls = fit.pulls();
    BinGroups cells = BinGroups.of(measured, fitter.range(), bin -> !Double.isNaN(pulls[bin]));
    return shape.result(
        GofStatistic.LEAST_SQUARES,
        WeightedBins.of(measured, cells.bins()),
        cells,
        Collections.emptyList(),
        data.notes());
  }

  /**
   * Tests events against a model's shape.
   *
   * @param entriesGiven whether the bins' number of entries is the user's, which the fit must be
   *     told
   */
  static GofResult calibrated(
      WeightedBins bins,
      boolean entriesGiven,
      BinGroups cells,
      Fitter fitter,
      Model model,
      List<Warning> known,
      List<String> notes) {
    Histogram data = bins.histogram();
    if (entriesGiven && data.isWeighted()) {
      double[] shares =
          GofTrial.normalized(
              Vectors.of(
                  cells.size(),
                  i -> bins.variances()[i] > 0 ? bins.contents()[i] * bins.ratios()[i] : 0));
      data =
          data.withBinEntries(
                  Vectors.spread(
                      Vectors.of(shares.length, i -> bins.entries() * shares[i]),
                      cells.bins(),
                      data.size(),
                      0))
              .as(DataKind.WEIGHTED);
    }
    FitResult fit =
        ((Fitter) FitAccess.shapeOnly(fitter.withMethod(FitMethod.QUASI))).fit(data, model);
    int free = ModelAccess.parametersOf(fit.model(), fitter.parameters()).coordinates().size();
    boolean hasOwnScale = fit.warnings().stream().noneMatch(Doubt.MODEL_RESCALED::is);
    FittedShape shape = new FittedShape(fit, true, Math.max(0, free - (hasOwnScale ? 1 : 0)));
    List<Warning> warnings = new ArrayList<>(known);
    fit.warnings().stream()
        .filter(warning -> Doubt.isAny(warning, Doubt.FEW_ENTRIES, Doubt.SPREAD_WEIGHTS))
        .forEach(warnings::add);
    return shape.result(GofStatistic.CALIBRATED, bins, cells, warnings, notes);
  }

  private GofResult result(
      GofStatistic test,
      WeightedBins bins,
      BinGroups cells,
      List<Warning> known,
      List<String> notes) {
    if (fit.binsUsed() + fit.fitter().parameters().constraints().size() - 1 - fitted < 1) {
      throw GofTrial.tooFewBins(test, fit.binsUsed(), fitted);
    }
    List<Warning> warnings = new ArrayList<>(known);
    warnings.addAll(warnings(cells, bins));
    double[] pulls = fit.pulls();
    return new GofResult(
        Outcome.of(fit),
        cells,
        cells.sums(bin -> pulls[bin]),
        warnings,
        test,
        bins,
        null,
        this,
        notes);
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
    return fitted;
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
