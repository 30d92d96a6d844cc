package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** A term of a formula that takes its start values from the one named shape in it. */
class FormulaPiece implements Shape {
  final Summand term;
  final Formula formula;

  FormulaPiece(Summand term, Formula whole) {
    this.term = term;
    formula = new Formula(whole.name(), term.product(), whole.parameters());
  }

  /** Returns a formula's peaks, its other named shapes, and all the rest as one formula. */
  static List<Shape> of(Formula whole) {
    List<Shape> pieces = new ArrayList<>();
    Node rest = Node.ZERO;
    for (Summand term : KnownShapes.among(Summand.of(whole.root, FormulaPiece::opens))) {
      FormulaPeak peak = whole.dimension() == 1 ? FormulaPeak.of(term, whole) : null;
      if (peak != null) {
        pieces.add(peak);
      } else if (term.isShape() && !term.varying.get(0).calls(Convolution.class)) {
        pieces.add(new FormulaPiece(term, whole));
      } else {
        rest = rest.plus(term.product());
      }
    }
    if (pieces.isEmpty() || rest.usesParameters) {
      pieces.add(pieces.isEmpty() ? whole : new Formula(whole.name(), rest, whole.parameters()));
    }
    return pieces;
  }

  /** A pdf stays whole. A sum beside other factors is multiplied out only to get at a peak. */
  private static boolean opens(Summand term, Node sum) {
    return term.factor.steps().stream().noneMatch(step -> step.calls(Area.class))
        && (term.varying.size() == 1
            || sum.steps().stream().anyMatch(step -> step.calls(Peak.class)));
  }

  @Override
  public final String name() {
    return term.isShape() ? term.varying.get(0).shape().name() : formula.name();
  }

  @Override
  public final List<String> parameters() {
    return formula.parameters();
  }

  @Override
  public final Kernel on(Cells cells) {
    return formula.on(cells);
  }

  @Override
  public final int dimension() {
    return formula.dimension();
  }

  @Override
  public final double[] defaults() {
    return formula.defaults();
  }

  @Override
  public final boolean isLinearIn(boolean[] varying, Cells cells) {
    return formula.isLinearIn(varying, cells);
  }

  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    return matching(term.varying.get(0).shape().guesses(axes), axes.get(0));
  }

  @Override
  public List<double[]> guessesInSum(List<Spectrum> share) {
    return matching(term.varying.get(0).shape().guessesInSum(share), share.get(0));
  }

  @Override
  public List<double[]> guessesAsSpot(Supplier<Bump[]> spot, Spectrum data) {
    return matching(term.varying.get(0).shape().guessesAsSpot(spot, data), data);
  }

  private List<double[]> matching(List<double[]> ofShape, Spectrum data) {
    Node call = term.varying.get(0);
    double[] x = {data.centroid()};
    List<double[]> guesses = new ArrayList<>();
    for (double[] own : ofShape) {
      Guess guess = new Guess(parameters(), Vectors.filled(parameters().size(), Double.NaN));
      boolean[] all = new boolean[own.length];
      Arrays.fill(all, true);
      // A polynomial whose first coefficient is dropped has the others relative to it.
      boolean relative =
          call.arguments().get(0).is(1)
              && own[0] != 0
              && call.shape().isLinearIn(all, Cells.ofPoint(x));
      guess.assign(call, 1, relative ? Vectors.of(own.length, k -> own[k] / own[0]) : own);
      if (call.dimension == 1) {
        guess.assign(formula.root, x[0], call.shape().value(x, own));
      } else {
        guess.assign(term.factor.times(call.arguments().get(0)), 0, own[0]);
      }
      guesses.add(guess.values());
    }
    return guesses;
  }
}
