package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.peak.Peaks;
import hep.binfit.stats.internal.shape.smooth.SmoothShapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a Gaussian in one or two dimensions, an exponential or a power of x in a term of a
 * formula, whatever its parameters are called. The named shape has the same values, with exact
 * integrals and start values of its own.
 */
final class KnownShapes {
  private static final int HIGHEST_POWER = 10;
  private static final Shape GAUSSIAN = named(Peaks.all(), "g");
  private static final Shape SPOT = named(Peaks.all(), "g2");
  private static final Shape EXPO = named(SmoothShapes.all(), "expo");

  // Beyond these, a formula is not looked into.
  private static final int DEEPEST = 10;
  private static final int MOST_STEPS = 40;

  private KnownShapes() {}

  /**
   * Returns the terms with each that is known as a call of its shape, and the powers of x as one
   * polynomial.
   */
  static List<Summand> among(List<Summand> terms) {
    List<Summand> known = new ArrayList<>();
    List<Node> coefficients = new ArrayList<>();
    for (Summand term : terms) {
      double power = term.varying.stream().mapToDouble(KnownShapes::powerOfX).sum();
      if (power <= HIGHEST_POWER) {
        while (coefficients.size() <= power) {
          coefficients.add(Node.ZERO);
        }
        coefficients.set((int) power, coefficients.get((int) power).plus(term.factor));
      } else {
        Node call =
            term.varying.stream().allMatch(factor -> factor.operation == Operation.EXP)
                ? exponential(
                    term.varying.stream()
                        .map(factor -> factor.operands[0])
                        .reduce(Node.ZERO, Node::plus))
                : null;
        known.add(call == null ? term : Summand.whole(term.factor.times(call)));
      }
    }
    if (!coefficients.isEmpty()) {
      int degree = coefficients.size() - 1;
      known.add(
          Summand.whole(Node.call(SmoothShapes.polynomial("p" + degree, degree), coefficients)));
    }
    return known;
  }

  /** Returns k for x^k with a whole k above 0, and otherwise NaN. */
  private static double powerOfX(Node node) {
    if (node.isX() || (node.operation == Operation.SQUARE && node.operands[0].isX())) {
      return node.isX() ? 1 : 2;
    }
    boolean power =
        node.operation == Operation.POW
            && node.operands[0].isX()
            && node.operands[1].operation == Operation.NUMBER;
    return power && node.operands[1].number > 0 && node.operands[1].number % 1 == 0
        ? node.operands[1].number
        : Double.NaN;
  }

  private static @Nullable Node exponential(Node exponent) {
    Node constant = Node.ZERO;
    Node slope = Node.ZERO;
    List<Summand> parts = Summand.of(exponent, (term, sum) -> term.varying.size() == 1);
    for (Summand part : parts) {
      if (part.varying.size() > 1 || !part.varying.stream().allMatch(Node::isX)) {
        return gaussian(parts);
      }
      constant = part.varying.isEmpty() ? constant.plus(part.factor) : constant;
      slope = part.varying.isEmpty() ? slope : slope.plus(part.factor);
    }
    return Node.call(EXPO, Arrays.asList(constant, slope));
  }

  /** Takes the terms of an exponent: one square for each axis. */
  private static @Nullable Node gaussian(List<Summand> squares) {
    if (squares.size() > 2) {
      return null;
    }
    Node[] arguments = new Node[1 + 2 * squares.size()];
    arguments[0] = Node.ONE;
    for (Summand square : squares) {
      List<Node> two = square.varying;
      Node base =
          two.size() == 1 && two.get(0).operation == Operation.SQUARE
              ? two.get(0).operands[0]
              : two.size() == 2 && two.get(0).isSame(two.get(1)) ? two.get(0) : null;
      Node[] line = base == null || base.dimension > squares.size() ? null : line(base, 0);
      Node sigma =
          line == null ? null : sigma(square.factor.times(Node.of(Operation.SQUARE, line[0])));
      if (base == null || line == null || sigma == null) {
        return null;
      }
      arguments[2 * base.dimension - 1] = line[1];
      arguments[2 * base.dimension] = sigma;
    }
    return Arrays.asList(arguments).contains(null)
        ? null
        : Node.call(squares.size() == 1 ? GAUSSIAN : SPOT, Arrays.asList(arguments));
  }

  /** Returns a and m if a node is a (x - m), or the same of another coordinate. */
  private static Node @Nullable [] line(Node node, int depth) {
    if (node.operation == Operation.COORDINATE) {
      return new Node[] {Node.ONE, Node.ZERO};
    }
    Operation operation = node.operation;
    if (!node.usesCoordinates() || operation == Operation.CALL || depth > DEEPEST) {
      return null;
    }
    boolean left = node.operands[0].usesCoordinates();
    Node other = node.operands[left ? node.operands.length - 1 : 0];
    Node[] inner = line(node.operands[left ? 0 : 1], depth + 1);
    if (inner == null || (other.usesCoordinates() && operation != Operation.NEGATE)) {
      return null;
    }
    Node slope = inner[0];
    if (node.isSum()) {
      // A slope that is fitted may be 0, and then there is no root.
      Node shift = slope.usesParameters ? null : slope.is(1) ? other : other.over(slope);
      boolean adds = operation == Operation.ADD;
      return shift == null
          ? null
          : new Node[] {
            adds || left ? slope : Node.of(Operation.NEGATE, slope),
            inner[1].plus(adds ? Node.of(Operation.NEGATE, shift) : shift)
          };
    }
    return operation == Operation.NEGATE
        ? new Node[] {Node.of(Operation.NEGATE, slope), inner[1]}
        : operation == Operation.MULTIPLY
            ? new Node[] {slope.times(other), inner[1]}
            : operation == Operation.DIVIDE && left
                ? new Node[] {slope.over(other), inner[1]}
                : null;
  }

  /**
   * Returns s if a product is -1 / (2 s^2) whatever its parameters are: a negative number over
   * squares.
   */
  private static @Nullable Node sigma(Node product) {
    List<Node> bases = new ArrayList<>();
    List<Integer> powers = new ArrayList<>();
    double number =
        product.steps().size() > MOST_STEPS ? Double.NaN : collect(product, 1, bases, powers);
    Node sigma = Node.number(Math.sqrt(-0.5 / number));
    for (int j = 0; j < bases.size(); j++) {
      // A factor that multiplies the square may be 0, and then there is no width.
      if (powers.get(j) != -2) {
        return null;
      }
      sigma = sigma.times(bases.get(j));
    }
    return number < 0 ? sigma : null;
  }

  /** Adds a product's factors with their powers, and returns its numerical factor. */
  private static double collect(Node node, int power, List<Node> bases, List<Integer> powers) {
    switch (node.operation) {
      case NUMBER:
        return Math.pow(node.number, power);
      case NEGATE:
        return Math.pow(-1, power) * collect(node.operands[0], power, bases, powers);
      case SQUARE:
        return collect(node.operands[0], 2 * power, bases, powers);
      case MULTIPLY:
      case DIVIDE:
        return collect(node.operands[0], power, bases, powers)
            * collect(
                node.operands[1],
                node.operation == Operation.DIVIDE ? -power : power,
                bases,
                powers);
      default:
        int j =
            IntStream.range(0, bases.size())
                .filter(k -> bases.get(k).isSame(node))
                .findFirst()
                .orElse(bases.size());
        if (j == bases.size()) {
          bases.add(node);
          powers.add(0);
        }
        powers.set(j, powers.get(j) + power);
        return 1;
    }
  }

  private static Shape named(List<Shape> shapes, String name) {
    return shapes.stream()
        .filter(shape -> shape.name().equals(name))
        .findFirst()
        .orElseThrow(IllegalStateException::new);
  }
}
