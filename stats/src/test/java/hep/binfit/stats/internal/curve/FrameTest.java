package hep.binfit.stats.internal.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.internal.param.Freedom;
import hep.binfit.stats.internal.shape.Frame;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A frame changes coordinates and nothing else, whichever parameters are restricted. */
class FrameTest {
  private static final double[] X = {10, 11, 12, 13};
  private static final Spectrum DATA =
      new Spectrum(X, new double[] {1, 1, 1, 1}, new double[] {9, 5, 4, 1});

  @ParameterizedTest
  @ValueSource(strings = {"e", "expo", "powerlaw", "p0", "p1", "p3", "pol2", "g"})
  void keepsTheCurveAndTheRestrictions(String name) {
    Shape shape = ModelAccess.shapesOf(Model.parse(name)).get(0);
    int size = shape.parameters().size();
    double[] external = Arrays.copyOf(new double[] {2, -0.3, 7, 0.05}, size);
    for (int choice = 0; choice < Math.pow(3, size); choice++) {
      Freedom[] freedoms = new Freedom[size];
      for (int k = 0, rest = choice; k < size; k++, rest /= 3) {
        freedoms[k] = Freedom.values()[rest % 3];
      }
      Frame frame = shape.framed(DATA, freedoms);
      double[] internal = frame.toInternal(external);
      assertThat(frame.toExternal(internal)).containsExactly(external, within(1e-10));
      for (double x : X) {
        double expected = shape.value(new double[] {x}, external);
        assertThat(frame.shape().value(new double[] {x}, internal))
            .isCloseTo(expected, within(1e-12 * Math.abs(expected)));
      }
      for (int k = 0; k < size; k++) {
        assertRestriction(freedoms[k], internal[k], external[k]);
        assertDerivatives(frame, internal, k);
      }
    }
  }

  private static void assertRestriction(Freedom freedom, double internal, double external) {
    if (freedom == Freedom.NONE) {
      assertThat(internal).isEqualTo(external);
    } else if (freedom == Freedom.RESCALE) {
      assertThat(internal / external).isPositive();
    }
  }

  private static void assertDerivatives(Frame frame, double[] internal, int by) {
    double[] expected = Derivatives.numerical(frame::toExternal, internal, by, 1e-4);
    for (int k = 0; k < expected.length; k++) {
      assertThat(frame.derivative(internal, k, by))
          .isCloseTo(expected[k], within(1e-7 * (1 + Math.abs(expected[k]))));
    }
  }
}
