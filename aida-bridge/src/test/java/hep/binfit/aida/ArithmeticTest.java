package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.binfit.stats.data.DataKind;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Histograms that a real host's factory has subtracted and divided. The truth is what was
 * simulated.
 */
class ArithmeticTest extends HostTest {
  private final IFitter fitter = fits.createFitter("binfit");

  @BeforeEach
  void needsARealHost() {
    assumeTrue(isRealHost(), "give -Daida.home");
  }

  @Test
  void theWidthOfASubtractedPeakIsFound() throws ReflectiveOperationException {
    int found = 0;
    for (int toy = 0; toy < 100; toy++) {
      IHistogram1D all = flat("all" + toy, 1000);
      IntStream.range(0, 500).forEach(i -> all.fill(0.5 * random.nextGaussian()));
      IFitResult fit = fitter.fit(combined("subtract", all, flat("background" + toy, 1000)), "g");
      found += fit.isValid() && Math.abs(fit.fittedParameter("sigma") / 0.5 - 1) < 0.3 ? 1 : 0;
    }
    System.out.println(found + " of 100 widths are within 30%");
    assertThat(found).isGreaterThanOrEqualTo(97);
  }

  @Test
  void aRatioIsFittedAsPointsAndTheNoteIsInAScriptsTerms() throws ReflectiveOperationException {
    IHistogram1D ratio = combined("divide", flat("above", 20_000), flat("below", 40_000));
    IFitResult fit = fitter.fit(ratio, "p0");
    assertThat(Binfit.details(fit).takenAs()).isEqualTo(DataKind.POINTS);
    assertThat(fit.fittedParameter("p0")).isCloseTo(0.5, within(3 * fit.errors()[0]));
    assertThat(Binfit.warnings(fit).toString()).contains("as=weighted").doesNotContain("--as");
    assertThat(Binfit.goodnessOfFit(ratio, "p0").name()).isEqualTo("leastsquares");
  }

  private IHistogram1D flat(String name, int events) {
    IHistogram1D h = histograms.createHistogram1D(name, 50, -5, 5);
    IntStream.range(0, events).forEach(i -> h.fill(10 * random.nextDouble() - 5));
    return h;
  }

  /** The build's declarations of AIDA have no arithmetic. */
  private IHistogram1D combined(String operation, IHistogram1D first, IHistogram1D second)
      throws ReflectiveOperationException {
    return (IHistogram1D)
        IHistogramFactory.class
            .getMethod(operation, String.class, IHistogram1D.class, IHistogram1D.class)
            .invoke(histograms, operation + first.title(), first, second);
  }
}
