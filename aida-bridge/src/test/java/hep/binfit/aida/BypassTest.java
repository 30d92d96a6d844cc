package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hep.aida.IAnalysisFactory;
import hep.aida.IFitData;
import hep.aida.IFitFactory;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Programs that go past binfit's factory, as lcsim's batch mode and DataMelt's HFitter do. */
class BypassTest extends HostTest {
  private static final String PROPERTY = "hep.aida.IAnalysisFactory";
  private static final Logger LOG = Logger.getLogger("hep.binfit");

  private final IAnalysisFactory host = ((BinfitAnalysisFactory) aida).host();
  private final String batch =
      isRealHost() ? "hep.aida.ref.BatchAnalysisFactory" : host.getClass().getName();

  /** Like HFitter, it keeps a fitter of the host's own, and takes its data from the factory. */
  private final class HFitter {
    private IFitter fitter;

    HFitter(String method, String options) {
      fitter = host.createFitFactory().createFitter(method, "jminuit", options);
    }

    HFitter(String method) {
      this(method, "noClone=\"false\"");
    }

    IFitResult fit(IHistogram1D h, IFunction function) {
      IFitData data = fits.createFitData();
      data.create1DConnection(h);
      return fitter.fit(data, function);
    }
  }

  /** Like lcsim's job manager, it names the factory that draws nothing. */
  private final class BatchJob {
    void enableHeadlessMode() {
      System.setProperty(PROPERTY, batch);
    }
  }

  @AfterEach
  void restore() {
    // Installing over binfit's own choice forgets the factory that an earlier call displaced.
    System.clearProperty(PROPERTY);
    Binfit.install();
    List.of(PROPERTY, "binfit.default", "binfit.host").forEach(System::clearProperty);
    LOG.setFilter(null);
  }

  @Test
  void installFollowsHeadlessMode() {
    BatchJob manager = new BatchJob();
    manager.enableHeadlessMode();
    Binfit.install();
    System.setProperty("binfit.default", "bakercousins");
    assertThat(Binfit.status()).startsWith("active, over " + batch);
    assertIsFourMuonFit(
        IAnalysisFactory.create().createFitFactory().createFitter().fit(fourMuons(), "g+p0"));
  }

  @Test
  void aPropertyNamesTheFactoryUnderneath() {
    restore();
    System.setProperty("binfit.host", batch);
    assertThat(Binfit.status()).startsWith("active, over " + batch);
    assertIsFourMuonFit(
        IAnalysisFactory.create().createFitFactory().createFitter("iwls").fit(fourMuons(), "g+p0"));
    System.setProperty("binfit.host", "java.lang.String");
    assertThatThrownBy(BinfitAnalysisFactory::new)
        .hasMessageContainingAll("java.lang.String", "-Dbinfit.host");
  }

  @Test
  void aDefaultMethodThatCannotApplyIsLogged() {
    List<String> logged = new ArrayList<>();
    LOG.setFilter(record -> !logged.add(record.getMessage()));
    System.setProperty("binfit.default", "bakercousins");
    fits.createFitter().setFitMethod("chi2");
    fits.createFitter("chi2");
    fits.availableFitMethods();
    assertThat(logged).isEmpty();
    new BatchJob().enableHeadlessMode();
    assertThat(IAnalysisFactory.create().createFitFactory().createFitter().fitMethodName())
        .isEqualTo("chi2");
    assertThat(logged)
        .singleElement()
        .asString()
        .contains("[default-ignored]", "-Dbinfit.default=bakercousins", Binfit.status());
  }

  @Test
  void theStatusIsTheRefusalsBeforeAndAfterALateInstall() {
    new BatchJob().enableHeadlessMode();
    IAnalysisFactory kept = IAnalysisFactory.create();
    IFitter early = kept.createFitFactory().createFitter("bakercousins");
    assertThatThrownBy(() -> early.fit(fourMuons(), "g+p0")).hasMessageEndingWith(Binfit.status());
    assertThat(Binfit.status()).startsWith("not active").contains("-Dbinfit.host");
    Binfit.install();
    assertThatThrownBy(() -> early.fit(fourMuons(), "g+p0")).hasMessageEndingWith(Binfit.status());
    assertThat(Binfit.status()).contains("but not in a fitter", "new BinfitAnalysisFactory");
    IFitFactory mended = new BinfitAnalysisFactory(kept).createFitFactory();
    assertIsFourMuonFit(mended.createFitter("bakercousins").fit(fourMuons(), "g+p0"));
  }

  @Test
  void aFitterHeldByAnotherObjectRefusesUntilBinfitIsInstalledInIt() {
    IFunction function = functions.createFunctionByName("f", "g+p0");
    assertThatThrownBy(() -> new HFitter("bakercousins").fit(fourMuons(), function))
        .hasMessageContaining("Binfit.installIn")
        .hasMessageEndingWith(Binfit.status());
    HFitter fitter = new HFitter("bakercousins");
    Binfit.installIn(fitter);
    Binfit.installIn(fitter);
    assertIsFourMuonFit(fitter.fit(fourMuons(), function));
    assertThat(function.parameter("mean")).isZero();
    assertThatThrownBy(() -> Binfit.installIn(function)).hasMessageContaining("holds no IFitter");
  }

  @Test
  void aHeldFitterKeepsItsSettings() {
    HFitter owner = new HFitter("bakercousins");
    owner.fitter.fitParameterSettings("p0").setBounds(0, 0.5);
    Binfit.installIn(owner);
    assertThat(owner.fit(fourMuons(), functions.createFunctionByName("f", "p0")).fittedParameters())
        .containsExactly(0.5);
  }

  @Test
  @EnabledIfSystemProperty(named = "aida.home", matches = ".+")
  void aHeldFitterKeepsNoClone() {
    HFitter owner = new HFitter("bakercousins", "noClone=true");
    Binfit.installIn(owner);
    IFunction flat = functions.createFunctionByName("f", "p0");
    owner.fit(fourMuons(), flat);
    assertThat(flat.parameter("p0")).isCloseTo(42 / 37.0, within(1e-4));
  }
}
