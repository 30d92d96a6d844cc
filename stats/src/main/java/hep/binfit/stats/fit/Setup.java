package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Projections;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.solve.Covariance;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import java.util.List;

/** A checked fit: data, model and settings. It holds no work arrays, so a result may keep it. */
final class Setup {
  final Fitter fitter;
  final Measurement measurement;
  final Model model;
  final List<Spectrum> axes;
  final Restrictions restrictions;
  final Parametrization parametrization;
  final Coordinates coordinates;

  /** Whether a free overall scale follows the model's parameters. */
  final boolean rescaled;

  Setup(Fitter fitter, Measurement measurement, Model model, boolean rescaled) {
    this.fitter = fitter;
    this.measurement = measurement;
    this.model = model;
    this.rescaled = rescaled;
    axes = Projections.of(measurement.cells(), measurement.likelihood().observed());
    restrictions = new Restrictions(model.parameterNames(), fitter.parameters(), rescaled ? 1 : 0);
    restrictions.addUsualLimits(ModelAccess.shapesOf(model));
    parametrization = new Parametrization(shapes(model, measurement), restrictions, axes.get(0));
    coordinates = restrictions.coordinates();
    check();
  }

  private static List<Shape> shapes(Model model, Measurement measurement) {
    return Template.inUnitsOf(
        measurement.kind(),
        !Double.isNaN(measurement.referenceWidth()),
        ModelAccess.shapesOf(model));
  }

  /** Returns this set-up with other parameter settings. */
  Setup with(ParameterSettings settings) {
    return new Setup(fitter.withParameters(settings), measurement, model, rescaled);
  }

  /** Returns the bins that count, plus the constraints, less the free parameters. */
  int ndf() {
    return measurement.counted() + fitter.parameters().constraints().size() - coordinates.size();
  }

  Covariance.Kind covarianceKind() {
    boolean sandwich = fitter.hasSandwichErrors() || measurement.isWeightedLikelihood();
    if (sandwich) {
      return measurement.method == FitMethod.ALMEIDA
          ? Covariance.Kind.FISHER_SANDWICH
          : Covariance.Kind.SANDWICH;
    }
    return measurement.method.isIterated() || fitter.hasSystematics()
        ? Covariance.Kind.FISHER
        : Covariance.Kind.HESSIAN;
  }

  /** Returns a free parameter in which the model is not linear, or -1 if there is none. */
  int nonlinearParameter() {
    List<Shape> shapes = parametrization.shapes();
    for (int c = 0; c < shapes.size(); c++) {
      boolean[] varying = new boolean[shapes.get(c).parameters().size()];
      for (int k = 0; k < varying.length; k++) {
        varying[k] = coordinates.slot(parametrization.offset(c) + k) != Coordinates.HELD;
        if (varying[k] && !shapes.get(c).isLinearIn(varying, measurement.cells())) {
          return parametrization.offset(c) + k;
        }
      }
    }
    return -1;
  }

  private void check() {
    int dimension = measurement.data.dimension();
    if (model.dimension() != dimension && !model.text().matches("(?i)p0|pol0")) {
      throw new BadInputException(
          "the model "
              + model
              + " is "
              + model.dimension()
              + "-dimensional, but the data are "
              + dimension
              + "-dimensional; use a model of "
              + "x, y, z".substring(0, 3 * dimension - 2));
    }
    if (ndf() < 0) {
      throw new BadInputException(
          "the model has "
              + Numbers.counted(coordinates.size(), "free parameter")
              + ", but the fit has only "
              + Numbers.counted(measurement.counted(), measurement.size() == 0 ? "event" : "bin")
              + " to go by; fix some parameters, or widen the range");
    }
    checkWidths();
    FitMethod method = measurement.method;
    if (fitter.hasSystematics()
        && !method.isIterated()
        && !(measurement instanceof PointMeasurement)) {
      throw new BadInputException(
          method + " has no place for a systematic covariance; fit bins with iwls or liwls");
    }
    int nonlinear = method == FitMethod.LIWLS ? nonlinearParameter() : -1;
    if (nonlinear >= 0) {
      throw new BadInputException(
          "liwls needs a linear model, and "
              + model
              + " is not linear in "
              + model.parameterNames().get(nonlinear)
              + "; fix that parameter, or use iwls");
    }
  }

  private void checkWidths() {
    List<Shape> shapes = parametrization.shapes();
    for (int c = 0; c < shapes.size(); c++) {
      int width = parametrization.offset(c) + 2;
      if (shapes.get(c) instanceof Peak
          && shapes.get(c).parameters().size() == 3
          && restrictions.given()[width] == 0) {
        throw new BadInputException(
            "a peak with "
                + model.parameterNames().get(width)
                + " = 0 has no width; give a positive value");
      }
    }
  }
}
