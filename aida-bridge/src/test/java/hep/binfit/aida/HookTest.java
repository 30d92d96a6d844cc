package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.aida.IAnalysisFactory;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitFactory;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IHistogram1D;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.fit.FitMethod;
import java.io.IOException;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** How scripts reach binfit, and that those which do not ask for it are left as they were. */
class HookTest extends HostTest {
  private static final String PROPERTY = "hep.aida.IAnalysisFactory";

  private final IAnalysisFactory host = ((BinfitAnalysisFactory) aida).host();

  @AfterEach
  void clearProperties() {
    System.clearProperty(PROPERTY);
    System.clearProperty("binfit.default");
  }

  @Test
  void theClassPathAloneActivatesIt() {
    assertThat(Binfit.isActive()).isTrue();
    assertThat(Binfit.status()).startsWith("active, over " + host.getClass().getName());
    for (IFitFactory factory : List.of(fits, host.createFitFactory())) {
      assertThat(factory.availableFitMethods())
          .doesNotHaveDuplicates()
          .contains("binfit")
          .containsAll(
              Stream.of(FitMethod.values())
                  .filter(method -> method != FitMethod.AUTO)
                  .map(FitMethod::toString)
                  .toList());
    }
  }

  @Test
  @EnabledIfSystemProperty(named = "aida.order", matches = ".+")
  void thePackagedJarStandsWhereTheBuildWasAskedToPutIt() throws IOException {
    assertThat(Binfit.class.getProtectionDomain().getCodeSource().getLocation().getPath())
        .endsWith("binfit.jar");
    List<URL> entries =
        Collections.list(ClassLoader.getSystemResources("META-INF/services/" + PROPERTY));
    assertThat(
            entries
                .get(System.getProperty("aida.order").equals("first") ? 0 : entries.size() - 1)
                .getPath())
        .contains("binfit.jar");
  }

  @Test
  void bypassedItRefusesAndInstallMendsThat() {
    System.setProperty(PROPERTY, host.getClass().getName());
    assertThat(Binfit.status()).contains("not active", PROPERTY, "Binfit.install()");
    for (String method :
        List.of("bakercousins", "Baker-Cousins", "iwls", "chi2p", "quasi", "binfit")) {
      IFitter bypassed = IAnalysisFactory.create().createFitFactory().createFitter(method);
      assertThatThrownBy(() -> bypassed.fit(fourMuons(), "g+p0"))
          .hasMessageContaining("Binfit.install()");
    }
    Binfit.install();
    Binfit.install();
    assertIsFourMuonFit(
        IAnalysisFactory.create().createFitFactory().createFitter("iwls").fit(fourMuons(), "g+p0"));
  }

  @Test
  void theHostsOwnFitDataAreRefusedForAHistogram() {
    IFitData reduced = host.createFitFactory().createFitData();
    reduced.create1DConnection(fourMuons());
    assertThatThrownBy(() -> fits.createFitter("iwls").fit(reduced, "g"))
        .hasMessageContaining("lost the empty bins");
  }

  @Test
  void stockMethodsGiveTheSameBits() {
    IHistogram1D h = gaussian("h", 400);
    for (String method :
        isRealHost() ? List.of("chi2", "cleverchi2", "bml", "leastsquares") : List.of("chi2")) {
      assertThat(stockNumbers(fits, method, h))
          .isEqualTo(stockNumbers(host.createFitFactory(), method, h));
    }
    assertThat(fits.createFitter().fitMethodName())
        .isEqualTo(host.createFitFactory().createFitter().fitMethodName());
  }

  private List<String> stockNumbers(IFitFactory factory, String method, IHistogram1D h) {
    IFitter fitter = factory.createFitter(method, "jminuit");
    IFitData data = factory.createFitData();
    data.create1DConnection(h);
    double[] start = {15, 0.1, 1.1};
    return Stream.of(
            fitter.fit(h, "g"),
            fitter.fit(h, "g", start, "range=\"(-1,2)\""),
            fitter.fit(data, "g", start))
        .map(
            r ->
                r.getClass()
                    + Arrays.toString(r.fittedParameters())
                    + Arrays.toString(r.errors())
                    + r.quality()
                    + r.ndf()
                    + r.engineName()
                    + r.dataDescription())
        .toList();
  }

  @Test
  void theMethodChangesInBothDirectionsAndSettingsStay() {
    IHistogram1D h = counts("h", 0, 4, 5, 0, 9, 22);
    IFitter fitter = fits.createFitter("iwls");
    fitter.setConstraint("p1 = p0");
    fitter.setFitMethod("chi2");
    IFitResult stock = fitter.fit(h, "p1");
    assertThat(stock.engineName()).isNotEqualTo("binfit");
    // Neyman's estimate without the empty bin: sum f / sum (f^2 / n), for f = 1 + x.
    assertThat(stock.fittedParameter("p0"))
        .isCloseTo(9.5 / (2.25 / 5 + 12.25 / 9 + 20.25 / 22), within(0.01));
    assertThatThrownBy(() -> Binfit.details(stock)).hasMessageContaining("host's method chi2");
    fitter.setFitMethod("bakercousins");
    assertThat(fitter.constraints()).containsExactly("p1 = p0");
    assertThat(fitter.fit(h, "p1").fittedParameters())
        .containsExactly(new double[] {3, 3}, within(1e-4));
  }

  @Test
  void aPropertySetsTheMethodOfAPlainFitter() {
    System.setProperty("binfit.default", "bakercousins");
    assertIsFourMuonFit(fits.createFitter().fit(fourMuons(), "g+p0"));
    assertThat(fits.createFitter("chi2").fitMethodName()).isEqualTo("chi2");
    IDataPointSet set =
        Binfit.toAida(
            "set", Points.of(new double[] {0, 1}, new double[] {1, 3}, new double[] {1, 1}));
    assertThat(fits.createFitter().fit(set, "p0").fittedParameter("p0")).isCloseTo(2, within(1e-6));
    System.setProperty("binfit.default", "iwsl");
    assertThatThrownBy(fits::createFitter)
        .hasMessageContaining("binfit.default")
        .hasMessageContaining("'iwls'");
  }

  @Test
  void aMistypedMethodGetsTheNearestName() {
    assertThatThrownBy(() -> fits.createFitter("bakercousin"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(
            "Unknown IFitMethod type: bakercousin; did you mean 'bakercousins'?");
  }
}
