package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.aida.IHistogramFactory;
import hep.aida.ITree;
import hep.aida.ext.IComparisonAlgorithm;
import hep.aida.ext.IComparisonData;
import hep.aida.ext.IComparisonResult;
import hep.binfit.aida.internal.ComparisonService;
import hep.binfit.formats.DataLocation;
import hep.binfit.formats.ReadOptions;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Expected values are worked out from the formulas: with 2 degrees of freedom, p = exp(-X^2/2). */
class HistogramTestsTest extends HostTest {
  private final IHistogram1D rising = counts("rising", 0, 3, 10, 20, 30);
  private final IHistogram1D falling = counts("falling", 0, 3, 30, 20, 10);

  @Test
  void everyWayToGiveAFlatShapeGivesPearson() {
    IFunction line = aida.createFunctionFactory(tree).createFunctionByName("line", "p1");
    line.setParameters(new double[] {7, 0});
    for (GofResult result :
        new GofResult[] {
          Binfit.goodnessOfFit(rising, "p0", "test=allbins"),
          Binfit.goodnessOfFit(rising, line, "test=allbins"),
          Binfit.goodnessOfFit(rising, new double[] {2, 2, 2}, "test=allbins"),
          Binfit.goodnessOfFit(rising, new double[] {1, 1, 1}, "test=known"),
          Binfit.goodnessOfFit(rising, counts("flat", 0, 3, 5, 5, 5), "test=allbins")
        }) {
      assertThat(result.pValue()).isCloseTo(Math.exp(-5), within(1e-9));
    }
    assertThat(Binfit.goodnessOfFit(rising, line, "free=p1").statistic())
        .isCloseTo(0, within(1e-6));
    assertThat(Binfit.goodnessOfFit(rising, "p0", "range=\"(0,2)\"").ndf()).isEqualTo(1);
    assertThatThrownBy(() -> Binfit.goodnessOfFit(rising, line, "free=p2"))
        .hasMessageContaining("p2");
    assertThatThrownBy(() -> Binfit.goodnessOfFit(rising, "p0", "mergeBin=true"))
        .hasMessageContaining("'mergeBins'");
  }

  @Test
  void scriptTestsAndCompares() {
    IHistogram1D weighted = weighted(histograms, "weighted");
    IHistogram1D data = histograms.createHistogram1D("data", 20, -3, 3);
    random.doubles(2000).forEach(u -> data.fill(random.nextGaussian()));

    GofResult fit = Binfit.goodnessOfFit(weighted, "g");
    GofResult merged = Binfit.goodnessOfFit(weighted, "g", "test=unknown, mergeBins=true");
    ComparisonResult both = Binfit.compare(data, weighted);

    assertThat(fit.name()).isEqualTo("calibrated");
    assertThat(Binfit.goodnessOfFit(weighted, "g", "test=allbins").ndf()).isEqualTo(17);
    assertThat(merged.name()).isEqualTo("unknown");
    assertThat(merged.isValid()).isTrue();
    assertThat(both.name()).isEqualTo("calibrated");
    assertThat(Binfit.compare(data, weighted, "test=chi2").name()).isEqualTo("uw");
    assertThat(both.pValue()).isGreaterThan(0.01);
    assertThat(Binfit.compare(data, weighted, "normalization=true").pValue()).isLessThan(1e-10);
  }

  @Test
  void fitMethodAndFittedFunctionGiveTheSameTest() {
    IHistogram1D weighted = weighted(histograms, "weighted");
    GofResult test = Binfit.goodnessOfFit(weighted, "g", "test=allbins");
    IFitResult fit = aida.createFitFactory().createFitter("gagunashvili").fit(weighted, "g");
    assertThat(fit.quality() * fit.ndf()).isCloseTo(test.statistic(), within(1e-6));
    IFunction fitted =
        aida.createFitFactory().createFitter("binfit").fit(weighted, "g").fittedFunction();
    assertThat(Binfit.goodnessOfFit(weighted, fitted, "test=allbins").pValue())
        .isCloseTo(test.pValue(), within(1e-6));
    assertThat(Binfit.goodnessOfFit(weighted, fitted).pValue())
        .isCloseTo(Binfit.goodnessOfFit(weighted, "g").pValue(), within(1e-6));
    assertThat(Binfit.goodnessOfFit(weighted, fitted, "free=\"\"").ndf()).isEqualTo(19);
  }

  /** Every bin expects 20, so the deviance is 2 (10 ln 1/2 + 30 ln 3/2). */
  @Test
  void aFitsPValueIsThatOfTheTestOfTheSameName() {
    double deviance = 2 * (10 * Math.log(0.5) + 30 * Math.log(1.5));
    IFitter fitter = fits.createFitter("bakercousins", "", "pValue=chi2");
    FitResult plain = Binfit.details(fitter.fit(rising, "p0"));
    assertThat(plain.pValueMethod()).isEqualTo(PValueMethod.CHI2);
    assertThat(plain.pValue()).isCloseTo(Math.exp(-deviance / 2), within(1e-9));

    GofResult test = Binfit.goodnessOfFit(rising, "p0", "test=calibrated");
    assertThat(test.statistic()).isCloseTo(deviance, within(1e-6));
    for (IFitResult fit :
        List.of(
            fitter.fit(rising, Binfit.function("p0"), "range=\"(0,3)\", pValue=calibrated"),
            fits.createFitter("bakercousins").fit(rising, "p0"))) {
      assertThat(Binfit.details(fit).pValueMethod()).isEqualTo(PValueMethod.CALIBRATED);
      assertThat(Binfit.details(fit).pValue()).isCloseTo(test.pValue(), within(1e-9));
      assertThat(Binfit.warnings(fit)).isEmpty();
    }
    assertThatThrownBy(() -> fitter.fit(rising, "p0", "pValue=chi3"))
        .hasMessageContaining("'chi2'");
    assertThatThrownBy(() -> fitter.fit(rising, "p0", "range=\"(0,3)\", pValues=chi2"))
        .hasMessageContaining("'pValue'");
  }

  @Test
  void aWeightedFitsQualityIsThatOfItsTest() {
    IHistogram1D weighted = weighted(histograms, "weighted");
    IFitResult quasi = fits.createFitter("quasi").fit(weighted, "g");
    assertThat(Binfit.details(quasi).method()).isEqualTo(FitMethod.QUASI);
    assertThat(quasi.fittedParameter("sigma")).isCloseTo(1, within(3 * quasi.errors()[2]));
    assertThat(quasi.quality() * quasi.ndf())
        .isCloseTo(Binfit.goodnessOfFit(weighted, "g").statistic(), within(1e-4));
    IFitResult plain = fits.createFitter("bakercousins").fit(weighted, "g", "pValue=chi2");
    assertThat(plain.quality() * plain.ndf())
        .isCloseTo(Binfit.goodnessOfFit(weighted, "g", "test=allbins").statistic(), within(1e-4));
  }

  /** ROOT's UU statistic is the sum of (a - b)^2 / (a + b) for equal totals: 20. */
  @Test
  void aComparisonIsCalibratedUnlessAnOptionAsksForRoots() {
    for (String options : List.of("test=chi2", "kind=uu", "mergeBins=true")) {
      assertThat(Binfit.compare(rising, falling, options).pValue())
          .as(options)
          .isCloseTo(Math.exp(-10), within(1e-12));
    }
    ComparisonResult named = Binfit.compare(rising, falling, "test=calibrated");
    assertThat(named.name()).isEqualTo("calibrated");
    assertThat(Binfit.compare(rising, falling).pValue()).isEqualTo(named.pValue());
    assertThat(
            new ComparisonService()
                .compare(new Bins(rising), new Bins(falling), "test=calibrated")
                .quality())
        .isEqualTo(named.pValue());
    assertThatThrownBy(() -> Binfit.compare(rising, falling, "test=calibrated, mergeBins=true"))
        .hasMessageContaining("merged bins");
    assertThatThrownBy(() -> Binfit.compare(rising, falling, "test=allbins"))
        .hasMessageContaining("chi2");
  }

  @Test
  void serviceReturnsThePValueAndRefusesWeights() {
    IComparisonAlgorithm service =
        ServiceLoader.load(IComparisonAlgorithm.class).stream()
            .filter(provider -> provider.type() == ComparisonService.class)
            .findFirst()
            .orElseThrow()
            .get();
    IComparisonResult result = service.compare(new Bins(rising), new Bins(falling), null);
    assertThat(result.quality()).isCloseTo(Math.exp(-10), within(1e-12));
    assertThat(result.nDof()).isEqualTo(2);
    assertThat(result.isMatching()).isFalse();
    assertThat(
            service
                .compare(new Bins(rising), new Bins(falling), "rejectionLevel=1e-5")
                .isMatching())
        .isTrue();
    assertThat(service.canCompare(new Bins(rising), new Bins(counts("other", 0, 6, 1, 2, 3))))
        .isFalse();
    Bins weighted = new Bins(weighted(histograms, "weighted"));
    assertThat(service.canCompare(weighted, weighted)).isFalse();
    assertThatThrownBy(() -> service.compare(weighted, weighted, ""))
        .hasMessageContaining("Binfit.compare");
  }

  @Test
  void realHostFindsTheServiceAndKeepsItsOwn() throws ReflectiveOperationException {
    assumeTrue(isRealHost());
    var compare =
        Class.forName("hep.aida.util.comparison.StatisticalComparison")
            .getMethod("compare", IHistogram1D.class, IHistogram1D.class, String.class);
    for (String name : List.of("Binfit", "gagunashvili", "chi2test", "uu")) {
      assertThat(((IComparisonResult) compare.invoke(null, rising, falling, name)).quality())
          .isCloseTo(Math.exp(-10), within(1e-12));
    }
    // The host's chi2 returns one minus the p-value.
    assertThat(((IComparisonResult) compare.invoke(null, rising, falling, "chi2")).quality())
        .isGreaterThan(0.99);
  }

  @Test
  void realHostsFileGivesTheScriptsPValue(@TempDir Path folder) throws Exception {
    assumeTrue(isRealHost());
    Path file = folder.resolve("saved.aida");
    ITree saved = aida.createTreeFactory().create(file.toString(), "xml", false, true, "");
    IHistogram1D weighted = weighted(aida.createHistogramFactory(saved), "h");
    double inScript = Binfit.goodnessOfFit(weighted, "g").pValue();
    saved.commit();
    Histogram read = (Histogram) DataLocation.parse(file.toString()).read(ReadOptions.NONE).data();
    assertThat(GoodnessOfFit.withDefaults().test(read, Model.parse("g")).pValue())
        .isCloseTo(inScript, within(1e-9));
  }

  /** Simulated flat events, weighted to a Gaussian. */
  private IHistogram1D weighted(IHistogramFactory factory, String name) {
    IHistogram1D h = factory.createHistogram1D(name, 20, -3, 3);
    random.doubles(3000, -3, 3).forEach(x -> h.fill(x, Math.exp(-x * x / 2)));
    return h;
  }

  private record Bins(IHistogram1D h) implements IComparisonData {
    @Override
    public int type() {
      return BINNED_DATA;
    }

    @Override
    public int nPoints() {
      return h.axis().bins();
    }

    @Override
    public double value(int bin) {
      return h.axis().binLowerEdge(bin);
    }

    @Override
    public double weight(int bin) {
      return h.binHeight(bin);
    }

    @Override
    public int entries(int bin) {
      return h.binEntries(bin);
    }
  }
}
