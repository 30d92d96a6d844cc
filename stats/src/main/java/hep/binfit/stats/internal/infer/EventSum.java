package hep.binfit.stats.internal.infer;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.smooth.Template;
import hep.binfit.stats.internal.solve.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/** The events that one component of a model expects in some cells. It serves one thread. */
public final class EventSum {

  private final List<Expectation> parts = new ArrayList<>();

  private EventSum(Leaf component, List<Cells> tiles) {
    for (Cells cells : tiles) {
      boolean own =
          !(component.shape instanceof Template)
              || ((Template) component.shape)
                  .histogram()
                  .binning()
                  .matches(Objects.requireNonNull(cells.binning()));
      if (!own) {
        checkWithin((Template) component.shape, cells);
      }
      parts.add(component.on(own ? cells : Cells.ofPoints(cells.centers()).times(cells::exposure)));
    }
  }

  /** Returns a component's events in a window, or with {@code Range.ALL} in the fit's range. */
  public static EventSum of(Channel channel, int component, Range window) {
    return new EventSum(
        channel.curve.leaves().get(component),
        window.equals(Range.ALL)
            ? channel.data.eventCells()
            : Collections.singletonList(channel.data.window(window)));
  }

  /** Returns the events at an estimate, and their error. */
  public double[] at(Estimate fit) {
    return new double[] {evaluate(fit.point), fit.error(gradient(fit.likelihood.coordinates))};
  }

  double evaluate(double[] point) {
    return parts.stream().mapToDouble(part -> Vectors.sum(part.evaluate(point))).sum();
  }

  double[] gradient(Coordinates slots) {
    double[] gradient = new double[slots.size()];
    parts.forEach(
        part ->
            part.jacobian().addGradient(Vectors.filled(part.cells().size(), 1), slots, gradient));
    return gradient;
  }

  /** Returns the term ((events - target) / width)^2. */
  Term pulledTo(double target, double width) {
    return new Term() {
      private double pull;

      @Override
      public double evaluate(double[] point) {
        pull = (EventSum.this.evaluate(point) - target) / width;
        return pull * pull;
      }

      @Override
      public void addGradient(Coordinates coordinates, double[] gradient) {
        Vectors.addTo(gradient, 2 * pull / width, gradient(coordinates));
      }

      @Override
      public void addMatrix(Matrix kind, Coordinates coordinates, Symmetric matrix) {
        matrix.addOuter(2 / (width * width), 0, gradient(coordinates));
      }

      @Override
      public void addModelCurvature(
          Coordinates coordinates, double[] point, Symmetric stepMatrix, Symmetric matrix) {
        IntToDoubleFunction steps = coordinates.gradientSteps(point, stepMatrix);
        parts.forEach(
            part ->
                part.addCurvature(
                    point,
                    Vectors.filled(part.cells().size(), 2 * pull / width),
                    steps,
                    coordinates,
                    matrix));
      }

      @Override
      public boolean hasCurvature() {
        return parts.get(0).hasCurvature();
      }
    };
  }

  private static void checkWithin(Template template, Cells window) {
    for (int d = 0; d < window.dimension(); d++) {
      Axis axis = template.histogram().binning().axis(d);
      if (Arrays.stream(window.centers(d)).anyMatch(x -> x < axis.lower() || x > axis.upper())) {
        throw new BadInputException(
            "the window reaches beyond the template "
                + template.name()
                + ", of which only "
                + axis
                + " are known; narrow it");
      }
    }
  }
}
