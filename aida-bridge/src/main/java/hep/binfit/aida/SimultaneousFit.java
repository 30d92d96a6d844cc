package hep.binfit.aida;

import hep.aida.IFunction;
import hep.binfit.aida.internal.Options;
import hep.binfit.aida.internal.WarningLog;
import hep.binfit.stats.fit.DataSets;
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
 * SimultaneousResult r = Binfit.simultaneous(fitter).plus(h1, "g+e").plus(h2, "g+p1").withShared("mean").fit();
 * }</pre>
 *
 * <p>Parameters are named as in {@link DataSets}, also in the fitter's settings and constraints.
 */
public final class SimultaneousFit {
  private final SwitchingFitter fitter;
  private final List<JointInput.Entry> entries;
  private final List<String> shared;

  SimultaneousFit(SwitchingFitter fitter) {
    this(fitter, Collections.emptyList(), Collections.emptyList());
  }

  private SimultaneousFit(
      SwitchingFitter fitter, List<JointInput.Entry> entries, List<String> shared) {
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
    SimultaneousResult result = input(fitter.options(options)).fit();
    WarningLog.report(Binfit.warnings(result));
    return result;
  }

  /** Returns the upper limit on a parameter at 95%, with asymptotic CLs. */
  public LimitResult upperLimit(String parameter) {
    return upperLimit(parameter, "");
  }

  /**
   * Returns the limit with options: those of a set, for all sets; {@code level=0.9}; {@code at=2}
   * to test one value; {@code toys=2000}, and their {@code seed}.
   */
  public LimitResult upperLimit(String parameter, @Nullable String options) {
    return new LimitRequest(input(LimitRequest.options(fitter, options)), parameter).single();
  }

  /** Returns the limit at each value of another parameter, such as a mass. */
  public LimitScan upperLimits(String parameter, Scan scan) {
    return upperLimits(parameter, scan, "");
  }

  /** Returns these limits with the options of {@link #upperLimit(String, String)}. */
  public LimitScan upperLimits(String parameter, Scan scan, @Nullable String options) {
    return new LimitRequest(input(LimitRequest.options(fitter, options)), parameter).along(scan);
  }

  private SimultaneousFit plus(JointInput.Entry entry) {
    List<JointInput.Entry> more = new ArrayList<>(entries);
    more.add(entry);
    return new SimultaneousFit(fitter, more, shared);
  }

  private JointInput input(Options options) {
    return new JointInput(fitter, entries, shared, options);
  }
}
