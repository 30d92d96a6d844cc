package hep.binfit.aida;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Numbers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An expression of {@code setConstraint}: {@code a = b}, {@code a = 1.5} or {@code a = 1.5 +- 0.2}.
 */
final class Constraint {
  private static final String NUMBER = "([-+]?" + Numbers.UNSIGNED + ")";
  private static final Pattern FORM =
      Pattern.compile(
          "\\s*(\\w+)\\s*=\\s*(?:"
              + NUMBER
              + "(?:\\s*(?:\\+/?-|\u00b1)\\s*"
              + NUMBER
              + ")?|(\\w+))\\s*");

  final String expression;
  final String parameter;

  /** The parameter that this one equals, or null. */
  final @Nullable String other;

  final double value;

  /** The Gaussian's width, or NaN for an equality. */
  final double sigma;

  Constraint(String expression) {
    Matcher form = FORM.matcher(expression);
    if (!form.matches()) {
      throw new BadInputException(
          "the constraint '"
              + expression
              + "' is not supported; write a = b, a = 1.5 or a = 1.5 +- 0.2");
    }
    this.expression = expression;
    parameter = form.group(1);
    value = form.group(2) == null ? Double.NaN : Double.parseDouble(form.group(2));
    sigma = form.group(3) == null ? Double.NaN : Double.parseDouble(form.group(3));
    other = form.group(4);
  }

  boolean isEquality() {
    return Double.isNaN(sigma);
  }
}
