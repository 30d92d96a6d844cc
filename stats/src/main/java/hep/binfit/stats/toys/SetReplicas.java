package hep.binfit.stats.toys;

import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.internal.curve.FreeScale;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.simulate.Simulation;
import hep.binfit.stats.internal.simulate.SystematicShifts;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Draws one data set of a fit anew, and its templates if their errors count. */
final class SetReplicas {
  /** A model that can follow a change of the total but for this share counts as free to. */
  private static final double NEARLY_FREE = 4e-4;

  final Simulation simulation;

  private final Model model;
  private final Function<RandomStream, Data> generator;
  private final boolean shifted;
  private final boolean drawsTemplates;

  SetReplicas(FitResult fit, Estimate whole, int set, @Nullable SystematicShifts systematics) {
    model = fit.model();
    shifted = systematics != null;
    Channel channel = whole.likelihood.channels.get(set);
    drawsTemplates = channel.hasTemplateErrors();
    // If the model can follow the total, that says nothing about the fit, and toys must keep it: on
    // sparse data its scatter would swamp
    // that of the statistic.
    simulation = channel.data.simulation(followsTotal(whole, channel) && !shifted);
    double[] expected = fit.expected();
    generator =
        systematics == null
            ? simulation.around.apply(expected)
            : random ->
                simulation.around.apply(systematics.shifted(expected, random)).apply(random);
  }

  /** Returns a toy, with the options of a set if there is one. */
  DataSet draw(@Nullable DataSet like, RandomStream random) {
    Data data = generator.apply(random);
    Model drawn = drawsTemplates ? withTemplatesDrawn(model, random) : model;
    return like == null ? DataSet.of(data, drawn) : like.with(data, drawn);
  }

  String description() {
    return simulation.description
        + (shifted ? "; Gaussian systematic shifts" : "")
        + (drawsTemplates ? "; templates drawn about their contents" : "");
  }

  /** Each bin of a simulated template gets a Poisson number of its effective events. */
  static Model withTemplatesDrawn(Model model, RandomStream random) {
    return ModelAccess.withShapes(
        model,
        shape -> {
          if (!(shape instanceof Template && ((Template) shape).isSimulated())) {
            return shape;
          }
          Histogram given = ((Template) shape).histogram();
          double[] sums = given.contents();
          double[] squares = given.sumsOfSquaredWeights();
          for (int bin = 0; bin < sums.length; bin++) {
            double weight = squares[bin] / sums[bin];
            if (weight > 0 && Double.isFinite(weight)) {
              sums[bin] = weight * (double) random.poisson(sums[bin] / weight);
              squares[bin] = weight * sums[bin];
            }
          }
          return ((Template) shape)
              .with(
                  Histogram.of(given.binning(), sums)
                      .withSumsOfSquaredWeights(squares)
                      .withGaps(given.gaps())
                      .as(
                          Recognition.of(given).kind == DataKind.DENSITY
                              ? DataKind.DENSITY
                              : DataKind.WEIGHTED));
        });
  }

  private static boolean followsTotal(Estimate whole, Channel channel) {
    BitSet elsewhere = new BitSet();
    for (Channel other : whole.likelihood.channels) {
      other.curve.leaves().stream()
          .filter(leaf -> !other.equals(channel))
          .forEach(leaf -> Arrays.stream(leaf.places).forEach(elsewhere::set));
    }
    Parameters parameters = whole.likelihood.parameters;
    return new FreeScale(channel.curve.on(channel.data.cells), whole.point)
            .carrier(
                whole.likelihood.coordinates.holding(
                    k -> parameters.isConstrained(k) || elsewhere.get(k)),
                NEARLY_FREE)
        >= 0;
  }
}
