package hep.binfit.aida;

import hep.aida.IFunction;
import hep.binfit.aida.internal.Options;
import hep.binfit.aida.internal.ScriptTerms;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.LimitScan;
import hep.binfit.stats.search.Scan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Data sets with their models, to fit together or to set a limit with. The fitter's settings and
 * the data are read anew for each result. Immutable.
 *
 * <pre>{@code
 * SimultaneousFit both = Binfit.simultaneous(fitter).plus(h1, "n*pdf(g)+e").plus(h2, "n*pdf(g)+p1");
 * SimultaneousResult result = both.withShared("mean", "sigma").fit();
 * }</pre>
 *
 * <p>One set is enough for a limit, here at each of nine masses:
 *
 * <pre>{@code
 * fitter.setConstraint("sigma = 2");
 * LimitScan limits = Binfit.simultaneous(fitter).plus(mass, "ns*pdf(g)+e").upperLimits("ns", Scan.linear("mean", 110, 150, 9));
 * }</pre>
 *
 * <p>Parameters are named as in {@link DataSets}, also in the fitter's settings and constraints.
 */
public final class SimultaneousFit {
  private final BinfitFitter fitter;
  private final List<JointInput.Entry> entries;
  private final List<String> shared;

  SimultaneousFit(BinfitFitter fitter) {
    this(fitter, Collections.emptyList(), Collections.emptyList());
  }

  private SimultaneousFit(
      BinfitFitter fitter, List<JointInput.Entry> entries, List<String> shared) {
    this.fitter = fitter;
    this.entries = entries;
    this.shared = shared;
  }

  /** Adds a histogram, a cloud, a profile, a point set or an {@code IFitData}, with its model. */
  public SimultaneousFit plus(Object data, String model) {
    return plus(data, model, "");
  }

  /** Adds a set with options of its own, such as {@code range="(0,5)", sampling=center}. */
  public SimultaneousFit plus(Object data, String model, @Nullable String options) {
    return plus(new JointInput.Entry(data, () -> fitter.functions.of(model), options));
  }

  /** Adds a set with a function, whose values are start values as in any fit. */
  public SimultaneousFit plus(Object data, IFunction function) {
    return plus(data, function, "");
  }

  /** Adds a set with a function and options of its own. */
  public SimultaneousFit plus(Object data, IFunction function, @Nullable String options) {
    return plus(new JointInput.Entry(data, () -> fitter.functions.asItStands(function), options));
  }

  /** Makes names that bare shapes bring, such as {@code mean}, one parameter in all sets. */
  public SimultaneousFit withShared(String... names) {
    List<String> more = new ArrayList<>(shared);
    more.addAll(Arrays.asList(names));
    return new SimultaneousFit(fitter, entries, more);
  }

  /** Fits. Data that admit no fit give a result that is not valid. */
  public SimultaneousResult fit() {
    return fit("");
  }

  /** Fits with options for all sets. A set's own win over them. */
  public SimultaneousResult fit(@Nullable String options) {
    JointInput input = input(fitter.options(options));
    try {
      ParameterRules.Applied rules = input.rules();
      JointResult fit = ScriptTerms.inRefusalOf(() -> input.fitter(rules).fit(input.sets()));
      return logged(new JointFittedResult(fit, input, rules));
    } catch (UnfittableException e) {
      return logged(new JointUnfittedResult(e, input));
    }
  }

  /** Returns the upper limit on a parameter at 95%, with asymptotic CLs. */
  public LimitResult upperLimit(String parameter) {
    return upperLimit(parameter, "");
  }

  /**
   * Returns the limit with options: those of a set, for all sets; {@code level=0.9}; {@code at=2}
   * to test one value; {@code toys=2000}, with their {@code seed} and {@code threads}.
   */
  public LimitResult upperLimit(String parameter, @Nullable String options) {
    return ScriptTerms.inRefusalOf(() -> limit(parameter, options).single());
  }

  /** Returns the limit at each value of another parameter, such as a mass. */
  public LimitScan upperLimits(String parameter, Scan scan) {
    return upperLimits(parameter, scan, "");
  }

  /** Returns these limits with the options of {@link #upperLimit(String, String)}. */
  public LimitScan upperLimits(String parameter, Scan scan, @Nullable String options) {
    return ScriptTerms.inRefusalOf(() -> limit(parameter, options).along(scan));
  }

  private SimultaneousFit plus(JointInput.Entry entry) {
    List<JointInput.Entry> more = new ArrayList<>(entries);
    more.add(entry);
    return new SimultaneousFit(fitter, more, shared);
  }

  private JointInput input(Options options) {
    return new JointInput(fitter, entries, shared, options);
  }

  private LimitRequest limit(String parameter, @Nullable String options) {
    return new LimitRequest(input(LimitRequest.options(fitter, options)), parameter);
  }

  private static <R extends BridgeResult> R logged(R result) {
    result.log();
    return result;
  }
}
