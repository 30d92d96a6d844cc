package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.aida.ICloud;
import hep.aida.IDataPointSet;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.PValueMethod;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a script is told: options that did nothing, notes, and advice in its own terms. */
class MessagesTest extends HostTest {
  private final IFitter fitter = fits.createFitter("binfit");
  private final double[] x = {0, 1, 2};
  private final IDataPointSet points =
      Binfit.toAida("points", Points.of(x, x, new double[] {1, 1, 1}));
  private final ICloud cloud =
      Binfit.toAida("cloud", Sample.ofColumns(new double[][] {random.doubles(50).toArray()}));

  @ParameterizedTest
  @CsvSource({"cloud,g,sampling=center", "cloud,g,pValue=chi2", "points,p1,sampling=integral"})
  void anOptionThatDoesNothingIsReportedAloneAndInASimultaneousFit(
      String kind, String model, String option) {
    boolean unbinned = kind.equals("cloud");
    IFitResult alone =
        unbinned ? fitter.fit(cloud, model, option) : fitter.fit(points, model, option);
    IFitResult joint =
        Binfit.simultaneous(fitter).plus(unbinned ? cloud : points, model).fit(option);
    assertThat(ignored(alone)).singleElement().asString().startsWith(option + " has no effect");
    assertThat(ignored(joint)).isEqualTo(ignored(alone));
  }

  @Test
  void anOptionThatActsIsNotReported() {
    IHistogram1D h = gaussian("h", 500);
    String options = "sampling=center, pValue=calibrated, errors=sandwich";
    assertThat(ignored(fitter.fit(h, "g", options))).isEmpty();
    assertThat(
            ignored(Binfit.simultaneous(fitter).plus(h, "g").plus(fourMuons(), "p0").fit(options)))
        .isEmpty();
    assertThat(ignored(fitter.fit(points, "p1", "sampling=center, pValue=chi2"))).isEmpty();
  }

  @Test
  void aCalibrationOfPointsIsReported() {
    assertThat(ignored(fitter.fit(points, "p1", "pValue=calibrated")))
        .singleElement()
        .asString()
        .startsWith("pValue=calibrated has no effect on points");
  }

  @Test
  void sandwichErrorsBesideACovarianceAreReported() {
    Binfit.setSystematics(fitter, new double[][] {{1, 0}, {0, 1}});
    assertThat(ignored(fitter.fit(counts("h", 0, 2, 20, 30), "p0", "errors=sandwich")))
        .singleElement()
        .asString()
        .startsWith("errors=sandwich has no effect");
  }

  @Test
  void anOptionMayBeSpelledAsItsFlag() {
    IHistogram1D h = gaussian("h", 500);
    assertThat(Binfit.details(fitter.fit(h, "g", "p-value=chi2")).pValueMethod())
        .isEqualTo(PValueMethod.CHI2);
    assertThat(Binfit.goodnessOfFit(h, "g", "merge-bins=true").name()).isEqualTo("allbins");
  }

  @Test
  void aNoteIsLoggedOnceAndIsNoWarning() throws Exception {
    IHistogram1D h = counts("h", 0, 3, 60, 60, 20);
    IFunction template = Binfit.template("b", counts("simulated", 0, 3, 600, 600, 200));
    assertThat(logOf(() -> List.of(fitter.fit(h, template), fitter.fit(h, template))))
        .singleElement()
        .asString()
        .startsWith("INFO")
        .contains("use the method bakercousins");
    IFitResult result = fitter.fit(h, template);
    assertThat(Binfit.warnings(result)).isEmpty();
    assertThat(result.toString()).contains("statistical errors are part of the fit");
  }

  @Test
  void aRefusalAdvisesAScriptsOptionAndNoFlag() {
    assertThatThrownBy(() -> Binfit.goodnessOfFit(fourMuons(), "p0", "as=points, entries=4"))
        .hasMessageContaining("as=weighted")
        .hasMessageNotContaining("--");
    fitter.setConstraint("s = 1");
    assertThatThrownBy(() -> Binfit.upperLimit(fitter, fourMuons(), "s+b*x", "s"))
        .hasMessageContaining("the option at")
        .hasMessageNotContaining("--");
  }

  private static List<String> ignored(IFitResult result) {
    return Binfit.warnings(result).stream()
        .filter(warning -> warning.code().equals("option-ignored"))
        .map(Warning::message)
        .toList();
  }
}
