package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.formula.Syntax.Kind;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Says what the names of a model stand for: coordinates, parameters and shapes, with pdf and conv.
 */
final class ModelBinder extends Binder {
  /** TFormula's constants. They hold in a text with ROOT's parameters. */
  private static final List<String> ROOT_CONSTANTS =
      Arrays.asList("e", "sqrt2", "ln10", "true", "false");

  private static final double[] ROOT_VALUES = {Math.E, Math.sqrt(2), Math.log(10), 1, 0};

  final ParameterNames names;

  private final List<String> shapeNames;
  private final boolean isRoot;

  /** Whether a bare name may be a shape here. */
  private boolean bareShapes;

  private int shapes;

  ModelBinder(Syntax model, Function<String, Optional<Shape>> catalog, List<String> shapeNames) {
    super(catalog);
    this.shapeNames = shapeNames;
    isRoot = model.has(piece -> piece.kind == Kind.BRACKET || isNumbered(piece));
    bareShapes = !hasCoordinate(model);
    Set<String> typed = new HashSet<>();
    collectTyped(model, bareShapes, typed);
    names = new ParameterNames(typed);
  }

  static boolean isCoordinate(String name) {
    return name.length() == 1 && "xyz".contains(name);
  }

  static boolean hasCoordinate(Syntax syntax) {
    return syntax.has(
        piece ->
            (piece.kind == Kind.NAME || piece.kind == Kind.ELEMENT) && isCoordinate(piece.name));
  }

  /** Tells whether a piece is a shape that brings its own parameters. */
  boolean isBare(Syntax piece) {
    return bareShapes && piece.kind == Kind.NAME && isShapeName(piece.name);
  }

  /** Tells whether there is a shape in a piece. */
  boolean hasShape(Syntax syntax) {
    return syntax.has(
        piece ->
            isBare(piece)
                || isCalled(piece)
                || isNested(piece)
                || isRootShape(piece)
                || (piece.kind == Kind.CALL && RootFunctions.isShape(piece.name)));
  }

  /** Tells whether a piece is the same everywhere. */
  boolean isConstant(Syntax syntax) {
    return !hasShape(syntax) && !hasCoordinate(syntax);
  }

  @Override
  List<String> callable() {
    List<String> callable = new ArrayList<>(Arrays.asList("pdf", "conv"));
    callable.addAll(shapeNames);
    return callable;
  }

  @Override
  Node bind(Syntax syntax) {
    return bind(syntax, true);
  }

  /** Binds a piece with its overall scale, or with 1 for it if a bare shape would bring that. */
  Node bind(Syntax syntax, boolean scaled) {
    if (isBare(syntax)) {
      return bare(syntax.name, scaled, false);
    }
    if (syntax.isProduct()) {
      return product(syntax, scaled);
    }
    if (syntax.isSum()) {
      Node sum = bind(syntax.operands.get(0), scaled);
      for (int k = 1; k < syntax.operands.size(); k++) {
        sum = joined(sum, syntax.joints.get(k - 1), bind(syntax.operands.get(k)));
      }
      return sum;
    }
    if (syntax.isCall("-")) {
      return Node.of(Operation.NEGATE, bind(syntax.operands.get(0), scaled));
    }
    if (syntax.isCall("pdf")) {
      return normalised(
          syntax.operands.isEmpty() ? "" : syntax.operands.get(0).text(), unnormalised(syntax));
    }
    return syntax.isCall("conv")
        ? convolution(syntax, scaled)
        : isCalled(syntax) ? called(syntax) : super.bind(syntax);
  }

  @Override
  Node named(Syntax piece) {
    String name = piece.name;
    if (piece.kind == Kind.BRACKET) {
      if (isCoordinate(name)) {
        throw piece.malformed(name + " is a coordinate; give the parameter another name");
      }
      return names.bracketed(name);
    }
    if (piece.kind == Kind.ELEMENT) {
      // AIDA's scripted functions write the coordinates so.
      if (!name.equals("x") || piece.number > 2) {
        throw piece.malformed("the coordinates are x, y and z, or x[0], x[1] and x[2]");
      }
      return Node.coordinate((int) piece.number);
    }
    if (isCoordinate(name)) {
      return Node.coordinate("xyz".indexOf(name));
    }
    if (isRootShape(piece)) {
      return numbered(name, 0);
    }
    if (isRoot && ROOT_CONSTANTS.contains(name)) {
      return Node.number(ROOT_VALUES[ROOT_CONSTANTS.indexOf(name)]);
    }
    if (isReserved(name) || name.contains("::")) {
      throw piece.malformed(name + " is a function; write " + name + "(...)");
    }
    if (!FormulaParser.NAME.matcher(name).matches()) {
      throw piece.malformed("a parameter's name has only letters, digits and '_'");
    }
    return names.typed(name);
  }

  /** Tells whether a piece has a typed parameter that can multiply it. */
  boolean hasScale(Syntax piece) {
    if (isConstant(piece)) {
      return piece.has(
          part ->
              part.kind == Kind.BRACKET || (part.kind == Kind.NAME && constant(part.name) == null));
    }
    if (piece.isSum()) {
      return piece.operands.stream().allMatch(this::hasScale);
    }
    if (piece.isProduct()) {
      return piece.operands.stream().anyMatch(this::hasScale);
    }
    boolean byFirst = isCalled(piece) || piece.isCall("-") || piece.isCall("conv");
    return isNumbered(piece)
        || (byFirst && !piece.operands.isEmpty() && hasScale(piece.operands.get(0)));
  }

  /** A product keeps one scale, and its pdfs are normalised together. */
  private Node product(Syntax product, boolean scaled) {
    checkDensities(product);
    boolean open = scaled && !hasScale(product);
    Node plain = Node.ONE;
    Node densities = null;
    StringJoiner inner = new StringJoiner("*");
    for (int k = 0; k < product.operands.size(); k++) {
      Syntax factor = product.operands.get(k);
      if (factor.isCall("pdf") && !product.isInverse(k)) {
        densities =
            densities == null ? unnormalised(factor) : densities.times(unnormalised(factor));
        inner.add(factor.operands.get(0).text());
        continue;
      }
      boolean keeps = open && !product.isInverse(k) && factor.has(this::isBare);
      Node node = bind(factor, keeps || (open && factor.isCall("conv")));
      plain = product.isInverse(k) ? plain.over(node) : plain.times(node);
      open &= !keeps;
    }
    return densities == null ? plain : plain.times(normalised(inner.toString(), densities));
  }

  /** Pdfs that meet across brackets would each be normalised alone, and the yield would be none. */
  private static void checkDensities(Syntax product) {
    List<Syntax> withPdf =
        IntStream.range(0, product.operands.size())
            .filter(k -> !product.isInverse(k))
            .mapToObj(product.operands::get)
            .filter(factor -> factor.has(piece -> piece.isCall("pdf")))
            .collect(Collectors.toList());
    if (withPdf.size() > 1 && !withPdf.stream().allMatch(factor -> factor.isCall("pdf"))) {
      throw product.malformed(
          "pdfs are normalised together only as factors of one product; write pdf(A)*pdf(f*pdf(B)+(1-f)*pdf(C))");
    }
  }

  private Node unnormalised(Syntax pdf) {
    checkCount(pdf, 1, 1);
    return nested(pdf.operands.get(0), () -> bind(pdf.operands.get(0), false));
  }

  private static Node normalised(String text, Node inner) {
    return inner.over(Node.call(new Area(new Formula(text, inner), Collections.emptyList())));
  }

  private Node convolution(Syntax call, boolean scaled) {
    checkCount(call, 2, 2);
    Syntax first = call.operands.get(0);
    Syntax second = call.operands.get(1);
    Node folded = nested(first, () -> bind(first, scaled));
    Node kernel =
        nested(second, () -> isBare(second) ? bare(second.name, false, true) : bind(second, false));
    if (folded.dimension != 1 || kernel.dimension != 1) {
      throw call.malformed("conv folds two functions of x alone");
    }
    return Node.call(
        new Convolution(new Formula(first.text(), folded), new Formula(second.text(), kernel)));
  }

  /** An argument of pdf or conv is read as a model of its own. */
  private Node nested(Syntax argument, Supplier<Node> binding) {
    Node node = with(!hasCoordinate(argument), binding);
    if (!node.usesCoordinates()) {
      throw argument.kind == Kind.NAME
          ? argument.unknown("shape", shapeNames)
          : argument.malformed("this is neither a shape nor a formula of x");
    }
    return node;
  }

  private <T> T with(boolean bare, Supplier<T> binding) {
    boolean before = bareShapes;
    bareShapes = bare;
    T bound = binding.get();
    bareShapes = before;
    return bound;
  }

  private Node bare(String name, boolean scaled, boolean centred) {
    Shape shape = catalog.apply(name).orElse(null);
    List<Node> arguments = new ArrayList<>();
    for (String parameter : parametersOf(name)) {
      if (arguments.isEmpty() && !scaled) {
        // The constant of expo is a logarithm.
        arguments.add(name.equalsIgnoreCase("expo") ? Node.ZERO : Node.ONE);
      } else {
        arguments.add(
            centred && arguments.size() == 1 && (shape == null || shape instanceof Peak)
                ? Node.ZERO
                : names.broughtBy(shapes, parameter));
      }
    }
    return shape(name, Node.X, arguments);
  }

  private Node called(Syntax call) {
    if (isNumbered(call)) {
      return numbered(call.name, (int) call.operands.get(0).number);
    }
    List<String> parameters = parametersOf(call.name);
    List<Node> arguments = with(false, () -> bindAll(call.operands));
    boolean hasX =
        arguments.size() == parameters.size() + 1
            && arguments.get(0).operation == Operation.COORDINATE
            && catalog.apply(call.name).isPresent();
    Node x = hasX ? arguments.remove(0) : Node.X;
    if (!x.isX() && call.name.matches("(?i)(cheb|bern)\\d+")) {
      throw call.malformed(
          call.name + " spans the x axis; for another coordinate use a polynomial such as p2");
    }
    if (arguments.size() != parameters.size()) {
      throw call.malformed(
          call.name
              + " takes "
              + Numbers.counted(parameters.size(), "argument")
              + ": "
              + String.join(", ", parameters));
    }
    return shape(call.name, x, arguments);
  }

  private Node numbered(String name, int first) {
    List<Node> arguments = new ArrayList<>();
    for (int k = 0; k < parametersOf(name).size(); k++) {
      arguments.add(names.bracketed("p" + (first + k)));
    }
    // ROOT's Chebyshev polynomials are of x itself.
    return shape(name, Node.X, arguments).withShapes(shape -> shape.spanning(-1, 1));
  }

  private Node shape(String name, Node x, List<Node> arguments) {
    shapes++;
    return catalog
        .apply(name)
        .map(shape -> Node.call(shape, x, arguments))
        .orElseGet(() -> expanded(rootShape(name), arguments));
  }

  private List<String> parametersOf(String name) {
    return catalog.apply(name).map(Shape::parameters).orElseGet(() -> rootShape(name).arguments);
  }

  private static RootFunctions.Definition rootShape(String name) {
    return Objects.requireNonNull(RootFunctions.SHAPES.get(name.toLowerCase(Locale.ROOT)));
  }

  private boolean isShapeName(String name) {
    return catalog.apply(name).isPresent()
        || RootFunctions.SHAPES.containsKey(name.toLowerCase(Locale.ROOT));
  }

  private boolean isCalled(Syntax piece) {
    return piece.kind == Kind.CALL && !isFunction(piece) && isShapeName(piece.name);
  }

  private static boolean isNested(Syntax piece) {
    return piece.isCall("pdf") || piece.isCall("conv");
  }

  /** Beside ROOT's parameters, gaus is gaus(0). */
  private boolean isRootShape(Syntax piece) {
    return isRoot
        && piece.kind == Kind.NAME
        && RootFunctions.NUMBERED.matcher(piece.name).matches();
  }

  private static boolean isNumbered(Syntax piece) {
    return piece.kind == Kind.CALL
        && piece.operands.size() == 1
        && piece.operands.get(0).text().matches("\\d{1,6}")
        && RootFunctions.NUMBERED.matcher(piece.name).matches();
  }

  private void collectTyped(Syntax piece, boolean bare, Set<String> typed) {
    if (piece.kind == Kind.BRACKET
        || (piece.kind == Kind.NAME && !(bare && isShapeName(piece.name)))) {
      typed.add(piece.name);
    } else if (isNumbered(piece)) {
      IntStream.range(0, parametersOf(piece.name).size())
          .forEach(k -> typed.add("p" + ((int) piece.operands.get(0).number + k)));
    }
    for (Syntax operand : piece.operands) {
      collectTyped(
          operand, isNested(piece) ? !hasCoordinate(operand) : bare && !isCalled(piece), typed);
    }
  }
}
