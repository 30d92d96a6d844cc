package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.shape.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One step of a formula, with the steps that it takes its operands from. Steps may be shared.
 * Immutable.
 */
final class Node {
  static final Node ZERO = number(0);
  static final Node ONE = number(1);
  static final Node X = coordinate(0);

  private static final int SHORT = 30;

  final Operation operation;

  /** For a call: the coordinates of its shape, and then the shape's parameters. */
  final Node[] operands;

  /** A number's value, or a coordinate's axis. */
  final double number;

  /** A parameter's name. */
  final String name;

  /** The number of coordinates, up to the last one that is used. */
  final int dimension;

  final boolean usesParameters;

  private final @Nullable Shape shape;

  private Node(
      Operation operation, double number, String name, @Nullable Shape shape, Node... operands) {
    this.operation = operation;
    this.number = number;
    this.name = name;
    this.shape = shape;
    this.operands = operands;
    int most = operation == Operation.COORDINATE ? (int) number + 1 : 0;
    boolean parameters = operation == Operation.PARAMETER;
    for (Node operand : operands) {
      most = Math.max(most, operand.dimension);
      parameters |= operand.usesParameters;
    }
    dimension = most;
    usesParameters = parameters;
  }

  static Node number(double value) {
    return new Node(Operation.NUMBER, value, "", null);
  }

  static Node coordinate(int axis) {
    return new Node(Operation.COORDINATE, axis, "", null);
  }

  static Node parameter(String name) {
    return new Node(Operation.PARAMETER, 0, name, null);
  }

  /** Returns an operation on operands, or its value if they are numbers. */
  static Node of(Operation operation, Node... operands) {
    Node first = operands[0];
    Node last = operands[operands.length - 1];
    if (first.operation == Operation.NUMBER && last.operation == Operation.NUMBER) {
      return number(operation.value(first.number, last.number));
    }
    if ((operation == Operation.POW && last.is(2))
        || (operation == Operation.MULTIPLY
            && first.usesCoordinates()
            && first.operation == last.operation
            && first.isSame(last))) {
      return of(Operation.SQUARE, first);
    }
    return new Node(operation, 0, "", null, operands);
  }

  /** Returns a shape at the usual coordinates. */
  static Node call(Shape shape, List<Node> parameters) {
    return call(shape, X, parameters);
  }

  /** Returns a shape with something else in place of x. */
  static Node call(Shape shape, Node x, List<Node> parameters) {
    List<Node> operands = new ArrayList<>();
    for (int d = 0; d < shape.dimension(); d++) {
      operands.add(d == 0 ? x : coordinate(d));
    }
    operands.addAll(parameters);
    return new Node(Operation.CALL, 0, "", shape, operands.toArray(new Node[0]));
  }

  /** Returns a shape whose parameters are the formula's of the same names. */
  static Node call(Shape shape) {
    return call(
        shape, shape.parameters().stream().map(Node::parameter).collect(Collectors.toList()));
  }

  /** Where a condition fails, a product with it is 0 even if the other factors are undefined. */
  Node times(Node other) {
    if (is(1) || other.is(1)) {
      return is(1) ? other : this;
    }
    if (operation.isCondition() || other.operation.isCondition()) {
      return operation.isCondition()
          ? of(Operation.WHEN, this, other)
          : of(Operation.WHEN, other, this);
    }
    if (operation == Operation.WHEN) {
      return of(Operation.WHEN, operands[0], of(Operation.MULTIPLY, operands[1], other));
    }
    return other.operation == Operation.WHEN
        ? other.times(this)
        : of(Operation.MULTIPLY, this, other);
  }

  /** A condition guards a quotient as it does a product. */
  Node over(Node other) {
    if (operation == Operation.WHEN) {
      return of(Operation.WHEN, operands[0], operands[1].over(other));
    }
    return operation.isCondition()
        ? of(Operation.WHEN, this, ONE.over(other))
        : of(Operation.DIVIDE, this, other);
  }

  Node plus(Node other) {
    return is(0) || other.is(0) ? is(0) ? other : this : of(Operation.ADD, this, other);
  }

  Node not() {
    return of(Operation.EQUAL, this, ZERO);
  }

  boolean is(double value) {
    return operation == Operation.NUMBER && number == value;
  }

  boolean isX() {
    return operation == Operation.COORDINATE && number == 0;
  }

  /** Tells whether two short formulas are written alike. */
  boolean isSame(Node other) {
    return steps().size() < SHORT && isAlike(other);
  }

  private boolean isAlike(Node other) {
    return equals(other)
        || (operation == other.operation
            && number == other.number
            && name.equals(other.name)
            && Objects.equals(shape, other.shape)
            && IntStream.range(0, operands.length)
                .allMatch(k -> operands[k].isAlike(other.operands[k])));
  }

  boolean usesCoordinates() {
    return dimension > 0;
  }

  boolean isSum() {
    return operation == Operation.ADD || operation == Operation.SUBTRACT;
  }

  /** Tells whether this is a call of one kind of shape. */
  boolean calls(Class<?> kind) {
    return kind.isInstance(shape);
  }

  /**
   * Tells whether this is a call at the usual coordinates, with parameters that are the same
   * everywhere.
   */
  boolean isPlainCall() {
    if (shape == null || shape.dimension() == 0 || !operands[0].isX()) {
      return false;
    }
    return arguments().stream().noneMatch(Node::usesCoordinates);
  }

  Shape shape() {
    return Objects.requireNonNull(shape);
  }

  /** Returns what a call gives its shape as parameters. */
  List<Node> arguments() {
    return Arrays.asList(operands).subList(shape().dimension(), operands.length);
  }

  /**
   * Returns all steps from left to right, each after its operands. A long sum is too deep to
   * recurse on.
   */
  List<Node> steps() {
    List<Node> steps = new ArrayList<>();
    IdentityHashMap<Node, Boolean> done = new IdentityHashMap<>();
    Deque<Node> open = new ArrayDeque<>();
    open.push(this);
    while (!open.isEmpty()) {
      Node node = open.pop();
      Boolean state = done.get(node);
      if (state == null) {
        done.put(node, false);
        open.push(node);
        for (int k = node.operands.length - 1; k >= 0; k--) {
          open.push(node.operands[k]);
        }
      } else if (!state) {
        done.put(node, true);
        steps.add(node);
      }
    }
    return steps;
  }

  /** Returns the parameters' names, from left to right. */
  List<String> parameters() {
    return steps().stream()
        .filter(step -> step.operation == Operation.PARAMETER)
        .map(step -> step.name)
        .distinct()
        .collect(Collectors.toList());
  }

  /** Returns this formula with each shape replaced; itself if none changes. */
  Node withShapes(UnaryOperator<Shape> replacement) {
    IdentityHashMap<Node, Node> replaced = new IdentityHashMap<>();
    for (Node step : steps()) {
      Node[] operands = step.operands.clone();
      Arrays.setAll(operands, k -> replaced.getOrDefault(operands[k], operands[k]));
      Shape other = step.shape == null ? null : replacement.apply(step.shape);
      if (!Objects.equals(other, step.shape) || !Arrays.equals(operands, step.operands)) {
        replaced.put(step, new Node(step.operation, 0, "", other, operands));
      }
    }
    return replaced.getOrDefault(this, this);
  }
}
