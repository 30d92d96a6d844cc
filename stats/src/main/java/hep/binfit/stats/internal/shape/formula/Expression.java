package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.numeric.Integrand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * An expression of named columns, such as a cut. It has the operators and functions of a model.
 * Immutable.
 */
public final class Expression {
  /** The most values in one call of an {@link Evaluator}. */
  public static final int BLOCK = 512;

  /** A column, or one element of a column of arrays. */
  public static final class Variable {
    public final String name;

    /** The element's index, or -1 for the column as it is. */
    public final int element;

    private Variable(String name, int element) {
      this.name = name;
      this.element = element;
    }
  }

  /** The variables, each once, in the order in which they appear. */
  public final List<Variable> variables = new ArrayList<>();

  private final Node root;

  /**
   * Reads a text. Names may have dots, and between backquotes anything.
   *
   * @param shapes gives the shapes in terms of which some of ROOT's functions are defined
   */
  public Expression(String text, Function<String, Optional<Shape>> shapes) {
    Map<String, Node> known = new HashMap<>();
    root =
        new Binder(shapes) {
          @Override
          Node named(Syntax name) {
            if (name.kind == Syntax.Kind.BRACKET) {
              throw name.malformed("an index follows a column's name, as in Muon_Px[0]");
            }
            int element = name.kind == Syntax.Kind.ELEMENT ? (int) name.number : -1;
            return known.computeIfAbsent(
                element + " " + name.name,
                key -> {
                  variables.add(new Variable(name.name, element));
                  return Node.coordinate(variables.size() - 1);
                });
          }
        }.bind(FormulaParser.parse(text.trim()));
  }

  /** Returns an evaluator, which serves one thread. */
  public Evaluator evaluator() {
    return new Evaluator(new Tape(root, Collections.emptyList(), BLOCK));
  }

  /** An expression with its work arrays. */
  public static final class Evaluator {
    private final Tape tape;

    private Evaluator(Tape tape) {
      this.tape = tape;
      tape.set(new double[0]);
    }

    /** Fills the first {@code count} results, given as many values of each variable. */
    public void evaluate(double[][] variables, int count, double[] results) {
      tape.evaluate(variables, count, results, Integrand.NO_DERIVATIVES);
    }
  }
}
