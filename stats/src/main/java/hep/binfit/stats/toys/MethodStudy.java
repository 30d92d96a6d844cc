package hep.binfit.stats.toys;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.model.Model;
import java.util.List;
import java.util.stream.IntStream;

/** One method of a study: it draws a data set, fits it, and records how near the truth it came. */
final class MethodStudy implements Experiment {
  static final String P_VALUE = "p-value";
  static final String REJECTED = "rejected";
  static final String NO_PROFILE = "no profile";
  static final Axis P_VALUES = Axis.uniform(20, 0, 1);
  static final double LEVEL = 0.05;

  private final Model model;
  private final List<StudyQuantity> quantities;
  private final boolean profile;
  private final boolean drawsTemplates;
  private final FitMethod method;
  private final Fitter fitter;
  private final Generator<? extends Data> generator;
  private final double[] truth;
  private final Parameters parameters;

  /** For each parameter, its value in the fit over its value in the study. */
  private final double[] units;

  MethodStudy(StudyTruth world, FitMethod asked, Study.Options options) {
    model = world.model;
    quantities = world.quantities();
    profile = options.profile;
    Fitter binned = options.fitter.withMethod(asked).withParameters(world.parameters.settings);
    if (asked == FitMethod.UNBINNED) {
      if (options.trials > 0) {
        throw new BadInputException("unbinned cannot fit an efficiency; use bakercousins");
      }

      Weights weights = options.weights == null ? Weights.NONE : options.weights;
      method = asked;
      units = world.unbinnedUnits();
      truth =
          IntStream.range(0, units.length).mapToDouble(k -> units[k] * world.values[k]).toArray();
      parameters = world.parameters.with(world.parameters.times(units));
      fitter = binned.withRange(world.covered());
      generator = Generator.events(model, truth, fitter.range(), weights);
    } else {
      // What does not suit the method is refused here, once, and not by every toy.
      method = binned.fit(world.ideal, model).method();
      units = Vectors.filled(world.values.length, 1);
      truth = world.values;
      parameters = world.parameters;
      fitter = binned;
      generator = world.generator;
    }
    drawsTemplates = method == FitMethod.BARLOW_BEESTON || method == FitMethod.DA;
  }

  @Override
  public void run(Toy toy) {
    Data data = generator.draw(toy.random());
    FitResult fit =
        fitter
            .withParameters(parameters.remeasured(truth, toy.random()))
            .fit(
                data, drawsTemplates ? SetReplicas.withTemplatesDrawn(model, toy.random()) : model);
    if (!fit.isValid()) {
      toy.fail(fit.status().toString(), Replicas.causeOf(fit));
      return;
    }
    boolean profiled = profile && fit.hasProfile();
    toy.count(NO_PROFILE, profile && !profiled);
    for (StudyQuantity quantity : quantities) {
      record(toy, quantity, fit, profiled);
    }
    if (!Double.isNaN(fit.pValue())) {
      toy.add(P_VALUE, fit.pValue());
      toy.fill(P_VALUE, P_VALUES, Math.min(fit.pValue(), Math.nextDown(1.0)));
      toy.count(REJECTED, fit.pValue() < LEVEL);
    }
  }

  MethodSummary summary(Tally tally) {
    return new MethodSummary(method, tally, quantities, profile);
  }

  private void record(Toy toy, StudyQuantity quantity, FitResult fit, boolean profiled) {
    int k = quantity.place;
    double unit = quantity.isYield ? 1 : units[k];
    double value = quantity.isYield ? fit.yields().get(k).value() : fit.parameters().get(k).value();
    double error = quantity.isYield ? fit.yields().get(k).error() : fit.parameters().get(k).error();
    double offset = unit * quantity.truth - value;
    boolean covers =
        (profiled && !quantity.isYield)
            ? fit.profile(quantity.name).contains(offset)
            : Math.abs(offset) <= error;
    quantity.record(toy, value / unit, error / unit, covers);
  }
}
