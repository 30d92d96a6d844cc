package hep.binfit.stats.internal.shape.formula;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Spelling;
import java.util.List;
import java.util.function.Predicate;

/** A piece of an expression as it was written, before its names have a meaning. Immutable. */
final class Syntax {
  enum Kind {
    NUMBER,
    NAME,
    /** ROOT's parameter: [0] or [tau]. */
    BRACKET,
    /** A name with an index, which is the number. */
    ELEMENT,
    /** A function, or an operator whose symbol is the name. */
    CALL,
    /** Operands of one precedence, with a joint between each two. */
    CHAIN
  }

  private static final int SHOWN = 30;

  final Kind kind;
  final String name;
  final double number;
  final List<Syntax> operands;
  final List<String> joints;

  private final String source;
  private final int from;
  private final int to;

  Syntax(
      Kind kind,
      String name,
      double number,
      List<Syntax> operands,
      List<String> joints,
      String source,
      int from,
      int to) {
    this.kind = kind;
    this.name = name;
    this.number = number;
    this.operands = operands;
    this.joints = joints;
    this.source = source;
    this.from = from;
    this.to = to;
  }

  /** Returns this piece with the brackets around it, which stand at these places. */
  Syntax bracketed(int opening, int afterClosing) {
    return new Syntax(kind, name, number, operands, joints, source, opening, afterClosing);
  }

  String text() {
    return source.substring(from, to).trim();
  }

  /** Tells whether this is a chain of one of two operators. */
  boolean isChain(String joint, String inverse) {
    return kind == Kind.CHAIN && (joints.get(0).equals(joint) || joints.get(0).equals(inverse));
  }

  boolean isSum() {
    return isChain("+", "-");
  }

  boolean isProduct() {
    return isChain("*", "/");
  }

  boolean isCall(String function) {
    return kind == Kind.CALL && name.equalsIgnoreCase(function);
  }

  /** Tells whether an operand of a chain is subtracted, or divided by. */
  boolean isInverse(int operand) {
    return operand > 0 && "-/".contains(joints.get(operand - 1));
  }

  /** Tells whether this piece, or one within it, passes a test. */
  boolean has(Predicate<Syntax> test) {
    return test.test(this) || operands.stream().anyMatch(operand -> operand.has(test));
  }

  BadInputException malformed(String cause) {
    return malformed(source, to, cause);
  }

  /** Refuses this piece's name, and suggests the nearest known one. */
  BadInputException unknown(String what, List<String> known) {
    return malformed(
        source,
        from + name.length(),
        String.valueOf(Spelling.unknown(what, name, known).getMessage()));
  }

  static BadInputException malformed(String text, int at, String cause) {
    String before = (at > SHOWN ? "..." : "") + text.substring(Math.max(0, at - SHOWN), at).trim();
    return new BadInputException(
        "malformed formula at character "
            + (at + 1)
            + (at == 0 ? "" : ", after '" + before + "'")
            + ": "
            + cause);
  }
}
