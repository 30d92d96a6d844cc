package hep.binfit.stats.internal.shape.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;

/** One term of a formula, as a factor without coordinates times the rest. Immutable. */
final class Summand {
  /** A formula of more terms than this is left whole. */
  private static final int MOST = 200;

  final Node factor;

  /** The factors that use coordinates. */
  final List<Node> varying;

  private Summand(Node factor, List<Node> varying) {
    this.factor = factor;
    this.varying = varying;
  }

  /**
   * Returns the terms, multiplying out each sum among a term's factors that a test lets through.
   */
  static List<Summand> of(Node root, BiPredicate<Summand, Node> opens) {
    List<Summand> terms = new ArrayList<>();
    Deque<Summand> open = new ArrayDeque<>();
    open.push(whole(root));
    while (!open.isEmpty()) {
      if (terms.size() + open.size() > MOST) {
        return Collections.singletonList(whole(root));
      }
      Summand term = open.pop();
      Node sum =
          term.varying.stream()
              .filter(node -> node.isSum() && opens.test(term, node))
              .findFirst()
              .orElse(null);
      if (sum == null) {
        terms.add(term);
        continue;
      }
      List<Node> others = new ArrayList<>(term.varying);
      others.remove(sum);
      Node second =
          sum.operation == Operation.ADD ? term.factor : Node.of(Operation.NEGATE, term.factor);
      open.push(new Summand(second, others).times(sum.operands[1]));
      open.push(new Summand(term.factor, others).times(sum.operands[0]));
    }
    return Collections.unmodifiableList(terms);
  }

  /** Returns a formula as one term. */
  static Summand whole(Node root) {
    return new Summand(Node.ONE, Collections.emptyList()).times(root);
  }

  Node rest() {
    return varying.stream().reduce(Node.ONE, Node::times);
  }

  Node product() {
    return factor.times(rest());
  }

  /** Tells whether the rest is one shape whose parameters are the same everywhere. */
  boolean isShape() {
    return varying.size() == 1 && varying.get(0).isPlainCall();
  }

  private Summand times(Node product) {
    Node constant = factor;
    List<Node> others = new ArrayList<>(varying);
    Deque<Node> open = new ArrayDeque<>();
    open.push(product);
    while (!open.isEmpty()) {
      Node node = open.pop();
      Operation operation = node.operation;
      if (!node.usesCoordinates()) {
        constant = constant.times(node);
      } else if (operation == Operation.MULTIPLY || operation == Operation.WHEN) {
        open.push(node.operands[1]);
        open.push(node.operands[0]);
      } else if (operation == Operation.NEGATE) {
        open.push(node.operands[0]);
        open.push(Node.number(-1));
      } else if (operation == Operation.DIVIDE && !node.operands[0].is(1)) {
        open.push(Node.ONE.over(node.operands[1]));
        open.push(node.operands[0]);
      } else {
        others.add(node);
      }
    }
    return new Summand(constant, others);
  }
}
