package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.aida.IDataPointSet;
import hep.aida.IFitter;
import hep.aida.IHistogram1D;
import hep.aida.IMeasurement;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.LimitScan;
import hep.binfit.stats.search.Scan;
import org.junit.jupiter.api.Test;

class UpperLimitsTest extends HostTest {
  private final IFitter fitter = fits.createFitter("bakercousins");

  @Test
  void aScanAgreesWithIminuit() {
    IHistogram1D mass =
        counts(
            "mass", 100, 160, 280, 254, 264, 235, 231, 199, 186, 166, 160, 173, 158, 167, 171, 154,
            130, 113, 111, 103, 106, 89, 73, 84, 66, 62, 77, 57, 62, 64, 45, 41);
    fitter.setConstraint("sigma = 2");
    LimitScan limits =
        Binfit.simultaneous(fitter)
            .plus(mass, "ns*pdf(g)+e")
            .upperLimits("ns", Scan.of("mean", 120, 125));
    // From iminuit 2.32's ExtendedBinnedNLL on these simulated data.
    IDataPointSet observed = Binfit.toAida("observed", limits);
    assertThat(observed.point(1).coordinate(0).value()).isEqualTo(125);
    assertThat(observed.point(0).coordinate(1).value()).isCloseTo(67.6073, withinPercentage(0.1));
    assertThat(observed.point(1).coordinate(1).value()).isCloseTo(144.572, withinPercentage(0.1));
    IMeasurement band = Binfit.expectedLimits(limits, 2).point(0).coordinate(1);
    assertThat(band.value() - band.errorMinus()).isCloseTo(28.1296, withinPercentage(0.1));
    assertThat(band.value() + band.errorPlus()).isCloseTo(101.15, withinPercentage(0.1));
  }

  @Test
  void twoSetsAreAsGoodAsTheirSum() {
    SimultaneousFit halves =
        Binfit.simultaneous(fitter)
            .plus(counts("a", 0, 1, 40), "4*mu+40+0*x")
            .plus(counts("b", 0, 1, 60), "6*mu+60+0*x");
    // pyhf 0.7.6, for 100 events on a background of 100 with a signal of 10.
    assertThat(halves.upperLimit("mu").upperLimit()).isCloseTo(2.09005, withinPercentage(0.1));
    assertThat(halves.upperLimit("mu", "at=2").tested().orElseThrow().cls())
        .isCloseTo(0.06006139, withinPercentage(0.1));
  }

  @Test
  void toysFindTheExactLimitOfOneEvent() {
    // CLs = exp(-s) (1 + s + b) / (1 + b), which for b = 1 is 0.1 at s = 3.2718.
    IHistogram1D one = counts("one", 0, 1, 1);
    LimitResult limit =
        Binfit.upperLimit(fitter, one, "s+1+0*x", "s", "toys=4000, seed=3, threads=1, level=0.9");
    assertThat(limit.upperLimit()).isCloseTo(3.2718, within(0.2));
    assertThat(limit.method()).hasToString("toys");
  }

  @Test
  void anOptionWithoutAnEffectIsRefused() {
    SimultaneousFit one = Binfit.simultaneous(fitter).plus(counts("a", 0, 1, 40), "s+40+0*x");
    assertThatThrownBy(() -> one.upperLimit("s", "seed=2")).hasMessageContaining("are for toys");
    assertThatThrownBy(() -> one.upperLimit("s", "toys=10, threads=0"))
        .hasMessageContaining("0 threads");
    assertThatThrownBy(() -> one.upperLimit("s", "pValue=chi2"))
        .hasMessageContaining("unknown option");
    assertThatThrownBy(() -> one.upperLimit("s", "toys=2.5")).hasMessageContaining("whole number");
  }
}
