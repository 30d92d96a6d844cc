package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.aida.IManagedObject;
import hep.aida.IModelFunction;
import hep.binfit.stats.data.Range;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions going into a fit and coming out of it. */
class FunctionTest extends HostTest {
  private static final String SCRIPT = "a*exp(-0.5*(x[0]-m)*(x[0]-m)/(s*s))+c";

  private final IFitter fitter = fits.createFitter("bakercousins");

  @Test
  void aScriptedFunctionFitsAndIsLeftAlone() {
    IFunction f = script();
    IFitResult result = fitter.fit(fourMuons(), f);
    IFunction fitted = result.fittedFunction();
    assertThat(result.errorsPlus()[1]).isBetween(0.6, 0.8);
    assertIsFourMuonFit(result);
    assertThat(fitted.parameters()).isEqualTo(result.fittedParameters());
    assertThat(fitted.codeletString()).isEqualTo(f.codeletString());
    assertThat(f.parameters()).containsExactly(8, 91, 3, 0.5);
  }

  /** SciPy's fit, as in {@link #assertIsFourMuonFit}, has 22.245 and 19.755 events. */
  @ParameterizedTest
  @ValueSource(strings = {"ns*pdf(g)+nb*pdf(p0)", "gaus(0)+pol0(3)", "g(a,m,s)+c"})
  void everySpellingOfAModelGivesTheSameCurveAndYields(String model) {
    IFitter inPlace = fits.createFitter("bakercousins", "jminuit", "noClone=true");
    for (IFitResult result :
        List.of(
            fitter.fit(fourMuons(), model),
            fitter.fit(fourMuons(), Binfit.function(model)),
            inPlace.fit(fourMuons(), Binfit.function(model)))) {
      assertThat(Binfit.details(result).yields().get(0).value()).isCloseTo(22.245, within(0.01));
      assertThat(Binfit.details(result).yields(Range.of(100, 137)).get(1).value())
          .isCloseTo(19.755 / 3, within(0.01));
      assertThat(result.fittedFunction().value(new double[] {170}))
          .isCloseTo(19.755 / 37, within(0.001));
    }
  }

  /** A likelihood fit with a free scale reproduces the count: 42 events, then 200. */
  @Test
  void aFittedPdfIsNormalisedAnewByTheNextFit() {
    IFitResult first = fitter.fit(fourMuons(), "n*pdf(p0)");
    IFitResult second = fitter.fit(gaussian("other", 200), first.fittedFunction());
    assertThat(second.fittedParameter("n")).isCloseTo(200, within(0.1));
    assertThat(first.fittedFunction().value(new double[] {100}))
        .isCloseTo(42.0 / 37, within(0.001));
  }

  @Test
  void aFunctionsValueOutsideItsBoundsStartsOnThem() {
    IFunction f = script();
    f.setParameter("s", 0);
    fitter.fitParameterSettings("s").setBounds(2, 6);
    assertIsFourMuonFit(fitter.fit(fourMuons(), f));
  }

  @Test
  void noCloneFitsTheFunctionItself() {
    for (IFunction f :
        List.of(
            script(), functions.createFunctionByName("named", "g+p0"), Binfit.function("g+p0"))) {
      IFitResult result = fits.createFitter("iwls", "jminuit", "noClone=true").fit(fourMuons(), f);
      assertThat(f.parameters()[1]).isCloseTo(90.117, within(0.002));
      assertThat(result.fittedFunction()).isSameAs(f);
    }
  }

  @Test
  void aUsersOwnClassFitsThoughTheHostCannotCopyIt() {
    IFunction inner = script();
    IFunction own =
        (IFunction)
            java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {IFunction.class},
                (self, method, arguments) ->
                    method.getName().equals("codeletString")
                        ? null
                        : method.invoke(inner, arguments));
    IFitResult result = fitter.fit(fourMuons(), own);
    assertIsFourMuonFit(result);
    assertThat(result.fittedFunction().value(new double[] {170}))
        .isCloseTo(19.755 / 37, within(1e-3));
    assertThat(own.parameters()).containsExactly(8, 91, 3, 0.5);
  }

  @Test
  void aFunctionThatTheUserAddedToTheCatalogIsKnownByName() {
    functions.catalog().add("mypeak", script());
    assertIsFourMuonFit(fitter.fit(fourMuons(), "mypeak", new double[] {8, 91, 3, 0.5}));
  }

  @Test
  void setValuesAreStartsAndCatalogDefaultsAreNot() {
    IHistogram1D h = histograms.createHistogram1D("h", 120, -10, 50);
    for (int i = 0; i < 3000; i++) {
      h.fill(
          i % 3 == 0
              ? -10 + 60 * random.nextDouble()
              : (i % 12 == 1 ? 0 : i % 12 == 2 ? 15 : 30) + random.nextGaussian());
    }
    IFunction f = functions.createFunctionByName("f", "g+p0");
    assertThat(meanOf(h, f)).isCloseTo(30, within(0.5));
    f.setParameter("sigma", 1.1);
    assertThat(meanOf(h, f)).isCloseTo(30, within(0.5));
    f.setParameter("mean", 15.2);
    assertThat(meanOf(h, f)).isCloseTo(15, within(0.5));
    f.setParameters(new double[] {50, 0, 1.1, 20});
    assertThat(meanOf(h, f)).isCloseTo(0, within(0.5));
    assertThat(fitter.fit(h, "g+p0", new double[] {50, 0, 1, 20}).fittedParameter("mean"))
        .isCloseTo(0, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"g", "g+p0", "g+e", "p0+e+g"})
  void catalogShapesComeBackAsTheHostsOwnWithItsNames(String model) {
    IHistogram1D h = gaussian("h", 2000);
    IntStream.range(0, model.equals("g") ? 0 : 4000)
        .forEach(
            i ->
                h.fill(
                    i % 2 == 0
                        ? 10 * random.nextDouble() - 5
                        : -5 - 2 * Math.log(random.nextDouble())));
    IFitResult result = fitter.fit(h, model);
    IFunction fitted = result.fittedFunction();
    assertThat(fitted)
        .isInstanceOf(IManagedObject.class)
        .isInstanceOf(IModelFunction.class)
        .isSameAs(result.fittedFunction());
    assertThat(result.fittedParameterNames())
        .isEqualTo(functions.createFunctionByName("f", model).parameterNames());
    assertThat(fitted.value(new double[] {0.3}))
        .isCloseTo(Binfit.details(result).curve(0.3), withinPercentage(1e-8));
    assertThat(Binfit.details(fitter.fit(h, fitted)).model().text()).isEqualTo(model);
  }

  @ParameterizedTest
  @ValueSource(strings = {"moyal+p0", "lorentzian+p0", "bw+p0", "n/(1+(x-90)^2/9)+c"})
  void anyModelComesBackAsAFunctionThatCanBeFittedAgain(String model) {
    IFitResult result = fitter.fit(fourMuons(), model);
    assertThat(result.fittedFunction().value(new double[] {88}))
        .isCloseTo(Binfit.details(result).curve(88), withinPercentage(1e-4));
    assertThat(fitter.fit(fourMuons(), result.fittedFunction()).quality())
        .isCloseTo(result.quality(), within(1e-5));
  }

  @Test
  void aModelThatTheHostLacksCannotGetIntoATree() {
    IFunction fitted = fitter.fit(fourMuons(), "bw+p0").fittedFunction();
    assertThat(fitted).isNotInstanceOf(IManagedObject.class);
    assertThatThrownBy(() -> functions.cloneFunction("saved", fitted))
        .hasMessageContaining("Binfit.errorBand");
  }

  @Test
  void noUntouchedCatalogFunctionHasAStartValue() {
    List<String> catalog = List.of(functions.catalog().list());
    assertThat(
            Stream.of("g", "g2", "e", "p0", "p2", "moyal", "lorentzian").filter(catalog::contains))
        .hasSizeGreaterThan(4)
        .allSatisfy(
            shape -> {
              FitFunction twice =
                  new HostFunctions(aida)
                      .of(functions.createFunctionByName("f", shape + "+" + shape));
              assertThat(twice.model.text()).isEqualTo(shape + "+" + shape);
              assertThat(DoubleStream.of(twice.chosen())).allMatch(value -> value.isNaN());
            });
  }

  @Test
  void aNormalizedFunctionIsRefused() {
    IModelFunction f = (IModelFunction) functions.createFunctionByName("f", "g");
    f.normalize(true);
    assertThatThrownBy(() -> fitter.fit(fourMuons(), f)).hasMessageContaining("normalize(false)");
  }

  private double meanOf(IHistogram1D h, IFunction f) {
    return fitter.fit(h, f).fittedParameter("mean");
  }

  private IFunction script() {
    IFunction f = functions.createFunctionFromScript("script", 1, SCRIPT, "a,m,s,c", "peak");
    f.setParameters(new double[] {8, 91, 3, 0.5});
    return f;
  }
}
