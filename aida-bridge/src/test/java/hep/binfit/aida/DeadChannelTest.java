package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import hep.aida.ICloud1D;
import hep.aida.IDataPointSet;
import hep.aida.IFitData;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.aida.IProfile1D;
import hep.aida.ITuple;
import hep.aida.ref.function.AbstractIFunction;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.Warning;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A loop over channels, written without a {@code try}, goes on past those that admit no fit. */
class DeadChannelTest extends HostTest {
  private static final double NAN = Double.NaN;

  private final IHistogram1D empty = gaussian("empty", 0);
  private final IHistogram1D live = gaussian("live", 300);

  @ParameterizedTest
  @ValueSource(strings = {"binfit", "bakercousins", "iwls", "almeida", "neyman", "pearson"})
  void deadHistogramsGiveResultsThatAreNotValid(String method) {
    IFitter fitter = fits.createFitter(method);
    IHistogram1D one = gaussian("one", 1);
    IHistogram1D overflowing = gaussian("overflowing", 0);
    overflowing.fill(7);
    IHistogram1D spoiled = gaussian("spoiled", 300);
    spoiled.fill(0, Double.POSITIVE_INFINITY);
    IFitData connected = fits.createFitData();
    connected.create1DConnection(empty);
    Map<String, Supplier<IFitResult>> cases = new LinkedHashMap<>();
    for (IHistogram1D h : new IHistogram1D[] {empty, one, overflowing, spoiled}) {
      double[] moments = {h.maxBinHeight(), h.mean(), h.rms()};
      String window = "range=\"(" + (h.mean() - h.rms()) + "," + (h.mean() + h.rms()) + ")\"";
      cases.put(h.title(), () -> fitter.fit(h, "g"));
      cases.put(h.title() + " on a line", () -> fitter.fit(h, "g+p1"));
      cases.put(h.title() + " from moments", () -> fitter.fit(h, "g", moments));
      cases.put(h.title() + " in a window", () -> fitter.fit(h, "g", moments, window));
      cases.put(h.title() + " by a function", () -> fitter.fit(h, gaussianAt(moments)));
      cases.put(h.title() + " in its core", () -> fitter.fit(h, "g", "core=2"));
    }
    cases.put("fit data", () -> fitter.fit(connected, "g"));
    cases.put("no entries in range", () -> fitter.fit(live, "g", "range=\"(4.5,5)\""));
    cases.put("no bins in range", () -> fitter.fit(live, "g", "range=\"(8,9)\""));
    cases.put("range of NaN", () -> fitter.fit(live, "g", "range=\"(NaN,NaN)\""));
    cases.put("width 0", () -> fitter.fit(live, "g", new double[] {10, 0, 0}));
    cases.put("start NaN", () -> fitter.fit(live, "g", new double[] {10, NAN, NAN}));
    cases.put("function at NaN", () -> fitter.fit(live, gaussianAt(10, NAN, 1)));
    assertNoneIsValid(cases);
    assertThat(fitter.fit(live, "g").isValid()).isTrue();
  }

  @Test
  void soDoOtherKindsOfDeadData() {
    IFitter fitter = fits.createFitter("binfit");
    ICloud1D none = histograms.createCloud1D("none", "none", -1);
    ICloud1D single = histograms.createCloud1D("single", "single", -1);
    single.fill(0.3);
    ICloud1D stuck = histograms.createCloud1D("stuck", "stuck", -1);
    for (int i = 0; i < 10; i++) {
      stuck.fill(2);
    }
    IProfile1D profile = histograms.createProfile1D("profile", "profile", 10, 0, 1);
    IDataPointSet points = aida.createDataPointSetFactory(tree).create("points", "points", 2);
    ITuple tuple = aida.createTupleFactory(tree).create("tuple", "tuple", "double x");
    IFitData ofPoints = fits.createFitData();
    ofPoints.create1DConnection(points, 0, 1);
    IFitData ofTuple = fits.createFitData();
    ofTuple.createConnection(tuple, new String[] {"x"});
    IFitData ofCloud = fits.createFitData();
    ofCloud.create1DConnection(none);
    assertNoneIsValid(
        Map.of(
            "empty cloud", () -> fitter.fit(none, "g"),
            "one event", () -> fitter.fit(single, "g"),
            "one value", () -> fitter.fit(stuck, "g"),
            "no events in range", () -> fitter.fit(stuck, "g", "range=\"(0,1)\""),
            "empty profile", () -> fitter.fit(profile, "p1"),
            "no points", () -> fitter.fit(points, "p1"),
            "fit data of points", () -> fitter.fit(ofPoints, "p1"),
            "fit data of a tuple", () -> fitter.fit(ofTuple, "g"),
            "fit data of a cloud", () -> fitter.fit(ofCloud, "g"),
            "no trials", () -> fitter.fit(Binfit.efficiency(empty, empty), "logistic")));
  }

  @Test
  void soDoesAUsersOwnFunction() {
    IFitter fitter = fits.createFitter("bakercousins");
    IFunction own =
        new AbstractIFunction("own", new String[] {"x"}, new String[] {"height", "width"}) {
          @Override
          public double value(double[] x) {
            return p[0] * Math.exp(-x[0] * x[0] / (2 * p[1] * p[1]));
          }
        };
    own.setParameters(new double[] {10, 2});
    assertIsUsableButNotValid("empty", fitter.fit(empty, own));
    assertThat(own.parameters()).containsExactly(10, 2);
    assertThat(fitter.fit(live, own).isValid()).isTrue();
    own.setParameters(new double[] {0, NAN});
    assertIsUsableButNotValid("start NaN", fitter.fit(live, own));
  }

  @Test
  void soDoSettingsTakenFromAnEmptyHistogram() {
    IFitter fixed = fits.createFitter("bakercousins");
    fixed.fitParameterSettings("sigma").setFixed(true);
    IFitter bounded = fits.createFitter("bakercousins");
    bounded.fitParameterSettings("mean").setBounds(NAN, NAN);
    IFitter pinched = fits.createFitter("bakercousins");
    pinched.fitParameterSettings("sigma").setBounds(0, 0);
    assertNoneIsValid(
        Map.of(
            "fixed", () -> fixed.fit(empty, "g"),
            "fixed at 0", () -> fixed.fit(live, "g", new double[] {10, 0, 0}),
            "fixed at NaN", () -> fixed.fit(live, "g", new double[] {10, 0, NAN}),
            "bounds of NaN", () -> bounded.fit(empty, "g"),
            "bounds of 0", () -> pinched.fit(empty, "g")));
  }

  @Test
  void anUnfittedResultSaysWhyAndHasNoNumbers() {
    IFitter fitter = fits.createFitter("bakercousins", "", "noClone=true");
    fitter.fitParameterSettings("sigma").setBounds(0.1, 5);
    IFunction function = gaussianAt(10, 0.5, 2);
    IFitResult result = fitter.fit(empty, function);
    assertThat(result.isValid()).isFalse();
    assertThat(result.fitStatus()).isEqualTo(6);
    assertThat(result.ndf()).isZero();
    assertThat(result.toString()).startsWith("IHistogram1D empty was not fitted: ");
    assertThat(Binfit.warnings(result)).extracting(Warning::code).containsExactly("unfittable");
    assertThat(result.fittedParameterNames()).containsExactly("amplitude", "mean", "sigma");
    assertThat(result.fitParameterSettings("sigma").upperBound()).isEqualTo(5);
    assertThat(
            List.of(
                result.fittedParameters(),
                result.errors(),
                result.errorsPlus(),
                result.errorsMinus(),
                result.fittedFunction().parameters(),
                new double[] {
                  result.quality(), result.covMatrixElement(0, 2), result.fittedParameter("mean")
                }))
        .allSatisfy(three -> assertThat(three).isEqualTo(new double[] {NAN, NAN, NAN}));
    assertThat(result.fittedFunction()).hasSameClassAs(function);
    assertThat(function.parameters()).as("the next channel's start").containsExactly(10, 0.5, 2);
    assertThatThrownBy(() -> Binfit.details(result))
        .isInstanceOf(UnfittableException.class)
        .hasMessageContainingAll(result.toString(), "isValid()");
  }

  @Test
  void aMistakeInTheProgramThrowsEvenAtADeadChannel() {
    IFitter fitter = fits.createFitter("bakercousins");
    IFitter mistyped = fits.createFitter("bakercousins");
    mistyped.fitParameterSettings("sigam").setFixed(true);
    double[] dead = {0, NAN, NAN};
    Map<String, Runnable> mistakes =
        Map.of(
            "unknown", () -> fitter.fit(empty, "gauss"),
            "unknown option", () -> fitter.fit(empty, "g", dead, "v"),
            "'center'", () -> fitter.fit(empty, "g", dead, "sampling=centr"),
            "dimension mismatch", () -> fitter.fit(empty, "g2"),
            "wrong number", () -> fitter.fit(empty, "g+p0", dead),
            "'sigma'", () -> mistyped.fit(empty, "g", dead));
    mistakes.forEach(
        (message, mistake) ->
            assertThatThrownBy(mistake::run, message)
                .isExactlyInstanceOf(BadInputException.class)
                .hasMessageContaining(message));
  }

  @Test
  void asManyEntriesAsFreeParametersAreFitted() {
    IFitter fitter = fits.createFitter("iwls");
    IHistogram1D one = counts("one", 0, 4, 0, 1, 0, 0);
    assertThat(fitter.fit(one, "p0").isValid()).isTrue();
    assertThat(fitter.fit(one, "p0", "range=\"(0,2)\"").isValid()).isTrue();
    assertThat(fitter.fit(one, "e").toString()).contains("2 free parameters", "only 1");
    fitter.setConstraint("exponent = 0 +- 1");
    assertThat(fitter.fit(one, "e").isValid()).isTrue();
  }

  private IFunction gaussianAt(double... values) {
    IFunction function = aida.createFunctionFactory(null).createFunctionByName("f", "g");
    function.setParameters(values.clone());
    return function;
  }

  /** Reads each result as a monitoring program does. */
  private static void assertNoneIsValid(Map<String, Supplier<IFitResult>> cases) {
    assertSoftly(
        softly ->
            cases.forEach(
                (name, fit) ->
                    softly
                        .assertThatCode(() -> assertIsUsableButNotValid(name, fit.get()))
                        .as(name)
                        .doesNotThrowAnyException()));
  }

  private static void assertIsUsableButNotValid(String name, IFitResult result) {
    assertThat(result.isValid()).as("%s: %s", name, result).isFalse();
    assertThat(Binfit.warnings(result)).isNotEmpty();
    String[] names = result.fittedParameterNames();
    assertThat(result.fittedParameters()).hasSameSizeAs(names);
    assertThat(result.errors()).hasSameSizeAs(names);
    assertThat(result.errorsPlus()).hasSameSizeAs(names);
    assertThat(result.fittedFunction().parameterNames()).isEqualTo(names);
  }
}
