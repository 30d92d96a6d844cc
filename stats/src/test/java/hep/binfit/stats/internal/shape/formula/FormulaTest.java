package hep.binfit.stats.internal.shape.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.internal.curve.Derivatives;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormulaTest {
  private static final Binning BINS = Binning.of(Axis.of(0.1, 0.2, 0.5, 0.9));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1+2*x          | 7
          (1+2)*x        | 9
          x-2-1          | 0
          x/3/2          | 0.5
          x/3*2          | 2
          -x^2           | -9
          (-x)^2         | 9
          2^x^2          | 512
          2^-x           | 0.125
          2^-x*8         | 1
          2*x**2         | 18
          x^(2)+x^(1+1)  | 18
          x^2^1          | 9
          x--1           | 4
          x*-1+ +1        | -2
          1e-3*1E3*x     | 3
          .5*x+2.        | 3.5
          x + cos( pi )  | 2
          Sqrt(x+1)      | 2
          x[0]*x[ 1 ]-z  | 8
          x+10*y+100*z   | 753
          """)
  void followsTheUsualPrecedence(String formula, double expected) {
    assertThat(Model.parse(formula).value(new double[] {3, 5, 7}, new double[0]))
        .isCloseTo(expected, within(1e-14));
  }

  /** The values are those of Python's math module, at x = 0.5. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(x)       | 1.6487212707001282
          log(x)       | -0.6931471805599453
          ln(x)        | -0.6931471805599453
          log10(x)     | -0.3010299956639812
          log2(x)      | -1.0
          sqrt(x)      | 0.7071067811865476
          sin(x)       | 0.479425538604203
          cos(x)       | 0.8775825618903728
          tan(x)       | 0.5463024898437905
          asin(x)      | 0.5235987755982989
          acos(x)      | 1.0471975511965979
          atan(x)      | 0.4636476090008061
          sinh(x)      | 0.5210953054937474
          cosh(x)      | 1.1276259652063807
          tanh(x)      | 0.46211715726000974
          erf(x)       | 0.5204998778130465
          erfc(x)      | 0.4795001221869535
          abs(-x)      | 0.5
          step(x-0.5)  | 1.0
          step(-x)     | 0.0
          pow(x,3)     | 0.125
          atan2(x,-1)  | 2.677945044588987
          min(x,1)     | 0.5
          max(x,1)     | 1
          """)
  void knowsTheUsualFunctions(String formula, double expected) {
    assertThat(Model.parse(formula).value(0.5)).isCloseTo(expected, within(1e-15));
  }

  static List<String> functions() {
    return Operation.functionNames();
  }

  @ParameterizedTest
  @MethodSource("functions")
  void differentiatesEveryFunction(String name) {
    boolean two = List.of("pow", "atan2", "min", "max").contains(name);
    Model model = Model.parse(name + (two ? "(a*x,b-c/5)" : "(a*x+b/9)") + "*(x-c)/-(a+c)^2");
    for (Sampling sampling : Sampling.values()) {
      Derivatives.assertJacobian(
          Derivatives.on(model, BINS, sampling), new double[] {0.8, 0.7, 2}, 1e-4, 1e-7);
    }
  }

  @Test
  void keepsDerivativesFiniteWhereAFactorVanishes() {
    assertThat(Model.parse("a*x^b").gradient(new double[] {0}, new double[] {2, 1.5}))
        .containsExactly(0, 0);
    assertThat(Model.parse("sqrt(max(0,a-x))").gradient(new double[] {3}, new double[] {2}))
        .containsExactly(0);
    assertThat(Model.parse("a/(1+exp(x/b))").gradient(new double[] {1e4}, new double[] {2, 1}))
        .containsExactly(new double[] {0, 0}, within(0.0));
  }

  @Test
  void ordersParametersByFirstAppearance() {
    assertThat(Model.parse("n*exp(-x/tau)+c*n+pi").parameterNames())
        .containsExactly("n", "tau", "c");
    assertThat(Model.parse("x1*x+xy+X+e+_a+σ+1e-3").parameterNames())
        .containsExactly("x1", "xy", "X", "e", "_a", "σ");
  }

  @ParameterizedTest
  @CsvSource({"a*x, 1", "a*y, 2", "x*x[1], 2", "z, 3", "x[2], 3"})
  void takesItsDimensionFromTheLastCoordinate(String formula, int dimension) {
    assertThat(Model.parse(formula).dimension()).isEqualTo(dimension);
  }

  @ParameterizedTest
  @CsvSource({
    "a*x+b, true",
    "(a-b)/x, true",
    "-a*exp(x)+b, true",
    "a*b*x, false",
    "a+x/b, false",
    "a+x^b, false"
  })
  void knowsWhenItIsLinear(String formula, boolean linear) {
    Shape shape = ModelAccess.shapesOf(Model.parse(formula)).get(0);
    assertThat(shape.isLinearIn(new boolean[] {true, true}, Cells.ofPoint(new double[] {1})))
        .isEqualTo(linear);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2x               | character 2, after '2': an operator is missing
          a x              | write products with '*'
          x+               | a number, a name or '(' is missing
          *x               | character 1: a number, a name or '(' is missing
          (x+1             | ')' or an operator is missing
          x+1)             | this ')' closes nothing
          exp*x            | exp is a function; write exp(...)
          exp(x,2)         | exp takes 1 argument
          pow(x)           | pow takes 2 arguments
          max(x,1,2)       | max takes 2 arguments
          sqr(x)           | did you mean 'sqrt'?
          [0.5]*x          | a number or a name, such as [0]
          x[3]             | x[0], x[1] and x[2]
          1e999*x          | this number is too large
          1.2.3*x          | an operator is missing
          0<x<1            | write a<x<b as a<x && x<b
          x=1              | write '=='
          x>0 & x<1        | join conditions with '&&'
          x>0 ? 1          | ':' or an operator is missing
          TMath::Gauss(x)  | did you mean 'TMath::Gaus'?
          TMath::Pi*x      | write TMath::Pi(...)
          a*x1             | has neither a named shape
          g+               | character 3, after 'g+'
          g(1,2)           | g takes 3 arguments: amplitude, mean, sigma
          n*pdf(gauss)     | did you mean 'gaus'?
          pdf(g,e)         | pdf takes 1 argument
          conv(g2,g)       | two functions of x alone
          [x]*x            | x is a coordinate
          ""               | a number, a name or '(' is missing
          a*X+b            | x is written in lower case
          g+background     | unknown shape 'background'
          g*e+voight       | did you mean 'voigt'?
          voight           | did you mean 'voigt'?
          p21              | past the limit of degree 20
          """)
  void namesWhatIsWrong(String text, String message) {
    assertRefused(text, message);
  }

  @Test
  void takesTextsUpToItsLimits() {
    assertThat(Model.parse("(".repeat(100) + "x" + ")".repeat(100)).value(2)).isEqualTo(2);
    assertRefused("(".repeat(101) + "x" + ")".repeat(101), "100 levels of nesting");
    assertRefused("-".repeat(5000) + "x", "100 levels of nesting");
    assertRefused("x^".repeat(3000) + "x", "100 levels of nesting");
    assertThat(Model.parse("x" + "+1".repeat(4999) + " ").value(1)).isEqualTo(5000);
    assertRefused("x" + "+1".repeat(5000), "10000 characters");
    assertThat(Model.parse(withParameters(2000)).parameterNames()).hasSize(2000);
    assertRefused(withParameters(2001), "2000 parameters");
    assertRefused("g" + "+g".repeat(666), "2000 parameters");
  }

  private static String withParameters(int count) {
    return IntStream.range(0, count)
        .mapToObj(k -> "+_" + Integer.toString(k, Character.MAX_RADIX))
        .collect(Collectors.joining("", "x", ""));
  }

  private static void assertRefused(String text, String message) {
    assertThatThrownBy(() -> Model.parse(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
