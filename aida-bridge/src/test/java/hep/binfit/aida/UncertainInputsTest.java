package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.aida.IProfile1D;
import hep.binfit.stats.data.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Templates with errors of their own, and points with errors in x. */
class UncertainInputsTest extends HostTest {
  @ParameterizedTest
  @ValueSource(strings = {"barlowbeeston", "da", "binfit"})
  void theScaleOfOneTemplateHasTheErrorOfARatioOfCounts(String method) {
    IHistogram1D data = counts("data", 0, 2, 100, 300);
    IFunction model = Binfit.template("s", counts("simulated", 0, 2, 25, 75));
    IFitResult result = fits.createFitter(method).fit(data, model);
    assertThat(result.fittedParameter("s")).isCloseTo(4, within(1e-4));
    assertThat(result.errors()[0]).isCloseTo(4 * Math.sqrt(1 / 400.0 + 1 / 100.0), within(1e-4));
    assertThat(result.toString() + Binfit.warnings(result)).doesNotContain("--method");
  }

  @Test
  void theEmptyBinsOfAProfileWithoutErrorsAreLeftOut() {
    IProfile1D profile = histograms.createProfile1D("sparse", "sparse", 10, 0, 10);
    profile.fill(1.5, 4);
    profile.fill(4.5, 5);
    profile.fill(8.5, 9);
    assertThat(fits.createFitter("neyman").fit(profile, "p0").fittedParameter("p0"))
        .isCloseTo(6, within(1e-6));
  }

  @Test
  void errorsInXCountDirectlyAndThroughFitData() {
    double[] dx = {0.3, 0.3, 0.3};
    IDataPointSet line =
        Binfit.toAida(
            "line",
            Points.of(
                    new double[] {-2, 0, 2}, new double[] {-1, 1, 3}, new double[] {0.4, 0.4, 0.4})
                .withCoordinateErrors(0, dx, dx));
    IFitData connected = fits.createFitData();
    connected.create1DConnection(line, 0, 1);
    IFitter fitter = fits.createFitter("neyman");
    // At a slope of 1 each point's error is hypot(0.3, 0.4), and p0 is the mean of three.
    assertThat(fitter.fit(line, "p1").errors()[0]).isCloseTo(0.5 / Math.sqrt(3), within(1e-5));
    assertThat(fitter.fit(connected, "p1").errors()[0]).isCloseTo(0.5 / Math.sqrt(3), within(1e-5));
    for (String option : new String[] {"xErrors=ignore", "x-errors=ignore"}) {
      assertThat(fitter.fit(line, "p1", option).errors()[0])
          .isCloseTo(0.4 / Math.sqrt(3), within(1e-5));
    }
    assertThat(Binfit.simultaneous(fitter).plus(line, "p1", "xErrors=ignore").fit().errors()[0])
        .isCloseTo(0.4 / Math.sqrt(3), within(1e-5));
    assertThatThrownBy(() -> fitter.fit(fourMuons(), "p0", "xErrors=errors"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
