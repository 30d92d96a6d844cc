package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.formula.Syntax.Kind;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A model's text, read into components. Each term with a shape is one, and all other terms are one
 * together.
 */
public final class ModelText {
  /** A bare name of more letters, where a shape could stand, is taken for a mistyped one. */
  private static final int LONGEST_CONSTANT = 2;

  public final List<Shape> shapes = new ArrayList<>();

  /** For each shape, the names that its parameters have in the model. */
  public final List<List<String>> shapesNames = new ArrayList<>();

  public final List<String> parameters;

  /** The names that bare shapes brought, and the user did not type. */
  public final Set<String> brought;

  private final ModelBinder binder;
  private final List<String> known;
  private final List<String> texts = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private int withoutShapes = -1;

  /**
   * Reads a text.
   *
   * @param catalog gives the shape of a name, if there is one
   * @param known the shapes' names, for messages
   */
  public ModelText(String text, Function<String, Optional<Shape>> catalog, List<String> known) {
    this.known = known;
    Syntax model = FormulaParser.parse(text.trim());
    binder = new ModelBinder(model, catalog, known);
    if (model.isCall("++")) {
      add(model.text(), linear(model));
    } else if (binder.hasShape(model)) {
      checkNames(model);
      addTerms(model, "", Node.ONE);
    } else {
      add(model.text(), binder.bind(model));
      if (!ModelBinder.hasCoordinate(model) && !model.has(piece -> piece.kind == Kind.BRACKET)) {
        throw neither(model);
      }
    }
    parameters = binder.names.inOrder();
    brought = binder.names.brought;
    for (int c = 0; c < nodes.size(); c++) {
      Node node = nodes.get(c);
      boolean bare = node.operation == Operation.CALL && catalog.apply(texts.get(c)).isPresent();
      shapes.add(bare ? node.shape() : new Formula(texts.get(c), node, parameters));
      shapesNames.add(bare ? node.parameters() : shapes.get(c).parameters());
    }
  }

  /** ROOT's "a ++ b" is p0 a + p1 b. */
  private Node linear(Syntax model) {
    Node sum = Node.ZERO;
    for (int k = 0; k < model.operands.size(); k++) {
      Node coefficient = binder.names.typed("p" + k);
      Node term = binder.bind(model.operands.get(k));
      if (term.usesParameters) {
        throw model
            .operands
            .get(k)
            .malformed(
                "'++' gives each term a coefficient, so the terms can have no parameters of their own; write '+' for a plain sum");
      }
      sum = sum.plus(coefficient.times(term));
    }
    return sum;
  }

  /** Adds a sum's terms, each times a factor that stands outside it. */
  private void addTerms(Syntax sum, String prefix, Node outside) {
    List<Syntax> terms = sum.isSum() ? sum.operands : Collections.singletonList(sum);
    for (int k = 0; k < terms.size(); k++) {
      Syntax term = terms.get(k);
      boolean negative = sum.isSum() && sum.isInverse(k);
      Node factor = negative ? Node.of(Operation.NEGATE, outside) : outside;
      String before = (negative ? "-" : "") + prefix;
      Syntax last = term.isProduct() ? term.operands.get(term.operands.size() - 1) : term;
      if (term.isProduct()
          && term.operands.size() == 2
          && !term.isInverse(1)
          && binder.isConstant(term.operands.get(0))
          && isSumOfDensities(last)) {
        Node total = factor.times(binder.bind(term.operands.get(0)));
        addTerms(last, before + term.operands.get(0).text() + "*", total);
      } else if (binder.hasShape(term) || withoutShapes < 0) {
        withoutShapes = binder.hasShape(term) ? withoutShapes : nodes.size();
        add(before + term.text(), factor.times(binder.bind(term)));
      } else {
        texts.set(
            withoutShapes, texts.get(withoutShapes) + (negative ? "" : "+") + before + term.text());
        nodes.set(withoutShapes, nodes.get(withoutShapes).plus(factor.times(binder.bind(term))));
      }
    }
  }

  /**
   * Such a sum is multiplied out, as in n*(f*pdf(g)+(1-f)*pdf(e)). No shape in it brings a scale.
   */
  private boolean isSumOfDensities(Syntax sum) {
    return sum.isSum()
        && sum.operands.stream()
            .allMatch(
                term ->
                    binder.hasShape(term)
                        && (binder.hasScale(term)
                            || !term.has(binder::isBare)
                            || term.isCall("pdf")));
  }

  private void add(String text, Node node) {
    texts.add(text);
    nodes.add(node);
  }

  /** Refuses a term that is a lone name and more likely a mistyped shape than a constant. */
  private void checkNames(Syntax model) {
    List<Syntax> terms = model.isSum() ? model.operands : Collections.singletonList(model);
    boolean onlyNames = terms.stream().allMatch(term -> term.kind == Kind.NAME);
    for (Syntax term : terms) {
      if (term.kind == Kind.NAME
          && !ModelBinder.hasCoordinate(model)
          && !binder.isBare(term)
          && term.name.length() > LONGEST_CONSTANT
          && (onlyNames || Spelling.nearest(term.name, known).isPresent())) {
        throw Spelling.unknown("shape", term.name, known);
      }
    }
  }

  private BadInputException neither(Syntax model) {
    Syntax first = model.isSum() ? model.operands.get(0) : model;
    boolean upperCase =
        model.has(piece -> ModelBinder.isCoordinate(piece.name.toLowerCase(Locale.ROOT)));
    if (first.kind == Kind.NAME && !upperCase) {
      return Spelling.unknown("shape", first.name, known);
    }
    return new BadInputException(
        "the model '"
            + model.text()
            + "' has neither a named shape, as in g+p1, nor x, as in n*exp(-x/tau)"
            + (upperCase ? "; x is written in lower case" : ""));
  }
}
