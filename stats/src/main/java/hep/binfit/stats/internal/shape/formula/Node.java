package hep.binfit.stats.internal.shape.formula;

/** One step of a formula. Its operands are earlier steps, each used by no other. */
final class Node {
  final Operation operation;

  /** The place of the first operand; for a coordinate or a parameter, its number. */
  final int first;

  /** The place of the second operand; that of the first, if there is only one. */
  final int second;

  final double number;
  final boolean usesCoordinates;
  final boolean usesParameters;

  /** Makes a number, a coordinate or a parameter. */
  Node(Operation operation, int index, double number) {
    this.operation = operation;
    first = index;
    second = index;
    this.number = number;
    usesCoordinates = operation == Operation.COORDINATE;
    usesParameters = operation == Operation.PARAMETER;
  }

  /** Makes an operation on the nodes a and b, which stand at these places. */
  Node(Operation operation, int first, Node a, int second, Node b) {
    this.operation = operation;
    this.first = first;
    this.second = second;
    number = 0;
    usesCoordinates = a.usesCoordinates || b.usesCoordinates;
    usesParameters = a.usesParameters || b.usesParameters;
  }
}
