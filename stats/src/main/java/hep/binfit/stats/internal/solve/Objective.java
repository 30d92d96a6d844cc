package hep.binfit.stats.internal.solve;

import hep.binfit.stats.internal.math.Budget;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.param.Coordinates;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sum of terms, as a function of the free parameters. Derivatives are of the last evaluation. */
public final class Objective {
  private final List<Term> terms;
  private final Coordinates coordinates;
  private final int[] evaluations;

  /** Sums terms. */
  public Objective(List<Term> terms, Coordinates coordinates) {
    this(terms, coordinates, new int[1]);
  }

  private Objective(List<Term> terms, Coordinates coordinates, int[] evaluations) {
    this.terms = terms;
    this.coordinates = coordinates;
    this.evaluations = evaluations;
  }

  /** Returns the free parameters and their limits. */
  public Coordinates coordinates() {
    return coordinates;
  }

  /** Returns this objective with the marked parameters held too. */
  public Objective holding(boolean[] held) {
    return new Objective(terms, coordinates.holding(k -> held[k]), evaluations);
  }

  /** Returns this objective with one more term. */
  public Objective plus(Term term) {
    List<Term> more = new ArrayList<>(terms);
    more.add(term);
    return new Objective(more, coordinates, evaluations);
  }

  /** Returns this objective with each term replaced. */
  public Objective replacing(UnaryOperator<Term> replacement) {
    List<Term> replaced = new ArrayList<>(terms);
    replaced.replaceAll(replacement);
    return new Objective(replaced, coordinates, evaluations);
  }

  /** Returns how often this objective, and those made from it, were evaluated. */
  public int evaluations() {
    return evaluations[0];
  }

  /** Returns the value, which is infinite where it is undefined. It does not look at bounds. */
  public double evaluate(double[] point) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the fit was cancelled");
    }
    Budget.check();
    evaluations[0]++;
    double sum = 0;
    for (int t = 0; t < terms.size(); t++) {
      sum += terms.get(t).evaluate(point);
    }
    return Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
  }

  /** Returns the value, which is infinite where it is undefined or beyond a bound. */
  public double evaluateWithinBounds(double[] point) {
    double value = evaluate(point);
    return breach() == null ? value : Double.POSITIVE_INFINITY;
  }

  /** Returns a matrix over the slots. */
  public Symmetric matrix(Term.Matrix kind) {
    Symmetric matrix = new Symmetric(coordinates.size());
    for (Term term : terms) {
      term.addMatrix(kind, coordinates, matrix);
    }
    return matrix;
  }

  /** Returns the derivatives by the slots. */
  public double[] gradient() {
    double[] gradient = new double[coordinates.size()];
    for (Term term : terms) {
      term.addGradient(coordinates, gradient);
    }
    return gradient;
  }

  /**
   * Returns the observed Hessian along some bounds, after {@link #gradient}, given the step matrix
   * and its step. The model's curvature is weighted with the slopes after that step: in a curved
   * valley, the least gradient up its side would swamp the curvature along it.
   */
  Symmetric hessian(Symmetric stepMatrix, Step scoring, double[] point, List<CellBound> bounds) {
    if (Valley.isLikely(stepMatrix)) {
      double[] change = coordinates.spread(scoring.change);
      terms.forEach(term -> term.anticipate(change));
    }
    bounds.forEach(CellBound::addToSlopes);
    Symmetric hessian = matrix(Term.Matrix.OBSERVED);
    for (Term term : terms) {
      term.addModelCurvature(coordinates, point, stepMatrix, hessian);
    }
    return hessian;
  }

  /** Tells whether the Hessian needs no further evaluations. */
  public boolean hasCurvature() {
    for (Term term : terms) {
      if (!term.hasCurvature()) {
        return false;
      }
    }
    return true;
  }

  /** Returns by how much the model's last digits can change the value. */
  double rounding() {
    gradient();
    return terms.stream().mapToDouble(Term::rounding).sum();
  }

  /** Returns the slots whose parameters multiply most of a model, at the last evaluation. */
  int[] scales(double[] point) {
    return IntStream.range(0, coordinates.size())
        .filter(
            slot -> terms.stream().anyMatch(term -> term.isScale(coordinates.leader(slot), point)))
        .toArray();
  }

  /** Returns a bound that the last evaluation was beyond, if any. */
  public @Nullable CellBound breach() {
    for (Term term : terms) {
      CellBound bound = term.breach();
      if (bound != null) {
        return bound;
      }
    }
    return null;
  }
}
