package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.aida.IFitResult;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.aida.ref.function.AbstractIFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A subclass of AbstractIFunction, against the named shape with its closed-form integrals. */
class OwnFunctionTest extends HostTest {
  private static final double[] START = {35, 0.1, 1.1};

  private final List<List<Double>> settings = new ArrayList<>();
  private int valuesLeft = Integer.MAX_VALUE;

  private final IFunction own =
      new AbstractIFunction("own", new String[] {"x"}, new String[] {"a", "m", "s"}) {
        @Override
        public double value(double[] x) {
          if (valuesLeft-- == 0) {
            throw new ArithmeticException("the user's own");
          }
          return p[0] * Math.exp(-0.5 * Math.pow((x[0] - p[1]) / p[2], 2));
        }

        @Override
        public void setParameters(double[] values) {
          settings.add(Arrays.stream(values).boxed().toList());
          super.setParameters(values);
        }
      };

  @Test
  void itsParametersAreSetRarelyAndPutBack() {
    IHistogram1D h = gaussian("h", 1000);
    own.setParameters(START);
    IFitResult result = fits.createFitter("bakercousins").fit(h, own);
    assertThat(settings).hasSizeLessThan(150);
    assertThat(own.parameters()).containsExactly(START);

    IFitResult named = fits.createFitter("bakercousins").fit(h, "g");
    for (int k = 0; k < START.length; k++) {
      assertThat(result.fittedParameters()[k])
          .isCloseTo(named.fittedParameters()[k], within(1e-3 * named.errors()[k]));
      assertThat(result.errors()[k]).isCloseTo(named.errors()[k], within(1e-3 * named.errors()[k]));
    }
    Binfit.details(result).profile("s");
    assertThat(own.parameters()).containsExactly(START);
  }

  @Test
  void theyArePutBackIfItThrows() {
    own.setParameters(START);
    valuesLeft = 1000;
    assertThatThrownBy(() -> fits.createFitter("bakercousins").fit(gaussian("h", 1000), own))
        .isInstanceOf(ArithmeticException.class);
    assertThat(own.parameters()).containsExactly(START);
  }
}
