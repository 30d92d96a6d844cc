package hep.binfit.stats.internal.shape.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;

/** What a node of a formula does, with its derivatives. From FLOOR on, users call them by name. */
enum Operation {
  NUMBER(0),
  COORDINATE(0),
  PARAMETER(0),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  NEGATE(1),
  SQUARE(1),
  /** A shape, which takes any number of operands. */
  CALL(0),
  /** A condition times a value, which may be undefined where the condition fails. */
  WHEN(2),
  LESS(2),
  AT_MOST(2),
  EQUAL(2),
  AND(2),
  OR(2),
  FLOOR(1),
  LGAMMA(1),
  EXP(1),
  LOG(1),
  LN(1),
  LOG10(1),
  LOG2(1),
  SQRT(1),
  ABS(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  SINH(1),
  COSH(1),
  TANH(1),
  ERF(1),
  ERFC(1),
  STEP(1),
  POW(2),
  ATAN2(2),
  MIN(2),
  MAX(2);

  private static final double ERF_SLOPE = 2 / Math.sqrt(Math.PI);

  final int operands;

  Operation(int operands) {
    this.operands = operands;
  }

  static List<String> functionNames() {
    List<String> names = new ArrayList<>();
    for (Operation operation : values()) {
      if (operation.compareTo(FLOOR) >= 0) {
        names.add(operation.name().toLowerCase(Locale.ROOT));
      }
    }
    return names;
  }

  /** Tells whether no parameter may have this function's name. */
  boolean isReserved() {
    return compareTo(EXP) >= 0;
  }

  /** Tells whether the result is 0 or 1. */
  boolean isCondition() {
    return this == STEP || (compareTo(LESS) >= 0 && compareTo(OR) <= 0);
  }

  /** Tells whether the result jumps, and is constant in between. */
  boolean jumps() {
    return isCondition() || this == FLOOR;
  }

  double value(double a, double b) {
    switch (this) {
      case WHEN:
        return a == 0 ? 0 : a * b;
      case LESS:
        return a < b ? 1 : 0;
      case AT_MOST:
        return a <= b ? 1 : 0;
      case EQUAL:
        return a == b ? 1 : 0;
      case AND:
        return a != 0 && b != 0 ? 1 : 0;
      case OR:
        return a != 0 || b != 0 ? 1 : 0;
      case FLOOR:
        return Math.floor(a);
      case LGAMMA:
        return LogGamma.value(a);
      case ADD:
        return a + b;
      case SUBTRACT:
        return a - b;
      case MULTIPLY:
        return a * b;
      case DIVIDE:
        return a / b;
      case NEGATE:
        return -a;
      case SQUARE:
        return a * a;
      case EXP:
        return Math.exp(a);
      case LOG:
      case LN:
        return Math.log(a);
      case LOG10:
        return Math.log10(a);
      case LOG2:
        return Math.log(a) / Math.log(2);
      case SQRT:
        return Math.sqrt(a);
      case ABS:
        return Math.abs(a);
      case SIN:
        return Math.sin(a);
      case COS:
        return Math.cos(a);
      case TAN:
        return Math.tan(a);
      case ASIN:
        return Math.asin(a);
      case ACOS:
        return Math.acos(a);
      case ATAN:
        return Math.atan(a);
      case SINH:
        return Math.sinh(a);
      case COSH:
        return Math.cosh(a);
      case TANH:
        return Math.tanh(a);
      case ERF:
        return Erf.value(a);
      case ERFC:
        return Erfc.value(a);
      case STEP:
        return a < 0 ? 0 : a >= 0 ? 1 : a;
      case POW:
        return Math.pow(a, b);
      case ATAN2:
        return Math.atan2(a, b);
      case MIN:
        return Math.min(a, b);
      case MAX:
        return Math.max(a, b);
      default:
        throw new IllegalStateException(this + " has no operands");
    }
  }

  /**
   * Returns the derivative by the first operand, given the result. A {@link Tape} has those of
   * arithmetic, exp and jumps.
   */
  double byFirst(double a, double b, double result) {

    switch (this) {
      case LOG:
      case LN:
        return 1 / a;
      case LOG10:
        return 1 / (a * Math.log(10));
      case LOG2:
        return 1 / (a * Math.log(2));
      case SQRT:
        return 0.5 / result;
      case ABS:
        return a < 0 ? -1 : 1;
      case SIN:
        return Math.cos(a);
      case COS:
        return -Math.sin(a);
      case TAN:
        return 1 + result * result;
      case ASIN:
        return 1 / Math.sqrt(1 - a * a);
      case ACOS:
        return -1 / Math.sqrt(1 - a * a);
      case ATAN:
        return 1 / (1 + a * a);
      case SINH:
        return Math.cosh(a);
      case COSH:
        return Math.sinh(a);
      case TANH:
        return 1 - result * result;
      case ERF:
        return ERF_SLOPE * Math.exp(-a * a);
      case ERFC:
        return -ERF_SLOPE * Math.exp(-a * a);
      case WHEN:
        return 0;
      case LGAMMA:
        return Digamma.value(a);
      case POW:
        return a != 0 ? b * result / a : b == 0 ? 0 : b * Math.pow(a, b - 1);
      case ATAN2:
        return b / (a * a + b * b);
      case MIN:
        return a <= b ? 1 : 0;
      case MAX:
        return a >= b ? 1 : 0;
      default:
        throw new IllegalStateException(this + " has no operands");
    }
  }

  /** Returns the derivative by the second operand, given the result. */
  double bySecond(double a, double b, double result) {

    switch (this) {
      case WHEN:
        return a;
      case POW:
        return result == 0 ? 0 : result * Math.log(a);
      case ATAN2:
        return -a / (a * a + b * b);
      case MIN:
      case MAX:
        return 1 - byFirst(a, b, result);
      default:
        throw new IllegalStateException(this + " has no second operand");
    }
  }
}
