package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.Interval;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.shape.numeric.Pointwise;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An expression of coordinates, parameters and shapes. */
public final class Formula implements Pointwise {
  private static final Set<Operation> POSITIONING =
      EnumSet.of(
          Operation.SUBTRACT, Operation.LESS, Operation.AT_MOST, Operation.MIN, Operation.MAX);

  final Node root;

  final List<Node> steps;
  final List<Node> calls;

  private final String text;
  private final List<String> parameters;

  /** The terms, if each is a factor times a shape; otherwise none. */
  private final List<Summand> shapes;

  private final boolean isNormalised;

  private volatile @Nullable List<Shape> pieces;
  private volatile @Nullable List<Oscillation> oscillations;

  /** Takes the parameters in the order of a list, which may have others too. */
  Formula(String text, Node root, List<String> order) {
    this.text = text;
    this.root = root;
    steps = root.steps();
    calls =
        steps.stream()
            .filter(step -> step.operation == Operation.CALL)
            .collect(Collectors.toList());
    isNormalised = calls.stream().anyMatch(call -> call.calls(Area.class));
    List<String> own = new ArrayList<>(order);
    own.retainAll(new HashSet<>(root.parameters()));
    parameters = Collections.unmodifiableList(own);
    List<Summand> terms =
        KnownShapes.among(Summand.of(root, (term, sum) -> term.varying.size() == 1));
    shapes = terms.stream().allMatch(Summand::isShape) ? terms : Collections.emptyList();
  }

  Formula(String text, Node root) {
    this(text, root, root.parameters());
  }

  @Override
  public String name() {
    return text;
  }

  @Override
  public List<String> parameters() {
    return parameters;
  }

  @Override
  public String text(List<String> names) {
    StringBuffer renamed = new StringBuffer();
    Matcher word = Pattern.compile(Numbers.UNSIGNED + "|" + FormulaParser.NAME).matcher(text);
    while (word.find()) {
      int k = parameters.indexOf(word.group());
      word.appendReplacement(renamed, k < 0 ? word.group() : names.get(k));
    }
    String own = word.appendTail(renamed).toString();
    return own.matches("(?s).*(\\+\\+|[?<>=&|]).*") ? "(" + own + ")" : own;
  }

  @Override
  public int dimension() {
    return Math.max(1, root.dimension);
  }

  @Override
  public Tape integrand(int block) {
    return new Tape(root, parameters, block);
  }

  @Override
  public Kernel on(Cells cells) {
    return shapes.isEmpty()
        ? Pointwise.super.on(cells)
        : new ShapesKernel(shapes, parameters, cells, isNormalised);
  }

  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    return Collections.emptyList();
  }

  @Override
  public List<Shape> pieces() {
    List<Shape> found = pieces;
    if (found == null) {
      found = FormulaPiece.of(this);
      pieces = found;
    }
    return found;
  }

  List<Oscillation> oscillations() {
    List<Oscillation> found = oscillations;
    if (found == null) {
      found = Oscillation.in(this);
      oscillations = found;
    }
    return found;
  }

  /** Tells whether a convolution makes it slow to evaluate. */
  public boolean isCostly() {
    return calls.stream().anyMatch(step -> step.calls(Convolution.class));
  }

  /** Tells whether a parameter is subtracted from x, or compared with it. */
  public boolean isPosition(int parameter) {
    return steps.stream()
        .filter(step -> step.operands.length == 2 && POSITIONING.contains(step.operation))
        .anyMatch(
            step ->
                Stream.of(step.operands).anyMatch(Node::isX)
                    && Stream.of(step.operands)
                        .anyMatch(operand -> isParameter(operand, parameter)));
  }

  /** Tells whether a parameter is subtracted from 1. */
  public boolean isFraction(int parameter) {
    return steps.stream()
        .anyMatch(
            step ->
                step.operation == Operation.SUBTRACT
                    && step.operands[0].is(1)
                    && isParameter(step.operands[1], parameter));
  }

  @Override
  public Formula spanning(double lower, double upper) {
    return with(shape -> shape.spanning(lower, upper));
  }

  @Override
  public Formula normalisedOver(Supplier<List<Cells>> tiles) {
    return with(shape -> shape.normalisedOver(tiles));
  }

  @Override
  public double[] defaults() {
    return Vectors.of(
        parameters.size(),
        k -> asArgument(k, (shape, j) -> shape.defaults()[j]).findFirst().orElse(1.0));
  }

  @Override
  public Interval usualLimits(int parameter) {
    return asArgument(parameter, Shape::usualLimits)
        .filter(limits -> !limits.equals(Interval.ALL))
        .findFirst()
        .orElse(Interval.ALL);
  }

  @Override
  public boolean isTailPower(int parameter) {
    return asArgument(parameter, Shape::isTailPower).anyMatch(is -> is);
  }

  @Override
  public boolean isEvenIn(int parameter) {
    if (calls.isEmpty()) {
      return false;
    }
    long uses =
        steps.stream()
            .flatMap(step -> Arrays.stream(step.operands))
            .filter(operand -> isParameter(operand, parameter))
            .count();
    return uses > 0 && uses == asArgument(parameter, Shape::isEvenIn).filter(even -> even).count();
  }

  @Override
  public boolean isLinearIn(boolean[] varying, Cells cells) {
    Set<Node> varies = new HashSet<>();
    for (Node step : steps) {
      boolean[] operands = new boolean[step.operands.length];
      boolean any = false;
      for (int k = 0; k < operands.length; k++) {
        operands[k] = varies.contains(step.operands[k]);
        any |= operands[k];
      }
      if (any && !staysLinear(step, operands, cells)) {
        return false;
      }
      if (any
          || (step.operation == Operation.PARAMETER && varying[parameters.indexOf(step.name)])) {
        varies.add(step);
      }
    }
    return true;
  }

  private static boolean staysLinear(Node step, boolean[] varies, Cells cells) {
    switch (step.operation) {
      case ADD:
      case SUBTRACT:
      case NEGATE:
        return true;
      case MULTIPLY:
        return !(varies[0] && varies[1]);
      case WHEN:
        return !varies[0];
      case DIVIDE:
        return !varies[1];
      case CALL:
        int first = step.shape().dimension();
        return !(first > 0 && varies[0])
            && step.shape().isLinearIn(Arrays.copyOfRange(varies, first, varies.length), cells);
      default:
        return false;
    }
  }

  private Formula with(UnaryOperator<Shape> replacement) {
    Node replaced = calls.isEmpty() ? root : root.withShapes(replacement);
    return replaced.equals(root) ? this : new Formula(text, replaced, parameters);
  }

  /** Asks each shape that takes a parameter as it is about that place of its own. */
  private <T> Stream<T> asArgument(int parameter, BiFunction<Shape, Integer, T> question) {
    return calls.stream()
        .flatMap(
            call ->
                IntStream.range(0, call.arguments().size())
                    .filter(j -> isParameter(call.arguments().get(j), parameter))
                    .mapToObj(j -> question.apply(call.shape(), j)));
  }

  private boolean isParameter(Node node, int parameter) {
    return node.operation == Operation.PARAMETER && node.name.equals(parameters.get(parameter));
  }
}
