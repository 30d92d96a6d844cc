package hep.binfit.stats.limit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.search.Scan;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sets an upper limit on one parameter of a model with CLs. The parameter is not negative, and 0
 * means no signal. Immutable.
 *
 * <pre>{@code
 * Fitter known = Fitter.withDefaults().withFixed("mean", 125).withFixed("sigma", 2);
 * LimitResult r = UpperLimit.on("ns").withFitter(known).find(histogram, Model.parse("ns*pdf(g)+e"));
 * }</pre>
 */
public final class UpperLimit {
  static final double USUAL_LEVEL = 0.95;

  final String parameter;
  final Fitter fitter;
  final double level;

  /** The value to test in place of the limits, or NaN. */
  final double tested;

  private UpperLimit(String parameter, Fitter fitter, double level, double tested) {
    this.parameter = parameter;
    this.fitter = fitter;
    this.level = level;
    this.tested = tested;
  }

  /** Returns the limit on a parameter at 95%, with the default fitter. */
  public static UpperLimit on(String parameter) {
    return new UpperLimit(parameter, Fitter.withDefaults(), USUAL_LEVEL, Double.NaN);
  }

  /** Returns this limit with a fitter's method, range and parameter settings. */
  public UpperLimit withFitter(Fitter fitter) {
    return new UpperLimit(parameter, fitter, level, tested);
  }

  /** Returns this limit at another confidence level. */
  public UpperLimit withLevel(double level) {
    return new UpperLimit(parameter, fitter, checkedLevel(level), tested);
  }

  /** Returns the test of one value, in place of the limits. */
  public UpperLimit at(double value) {
    return new UpperLimit(parameter, fitter, level, checkedValue(value));
  }

  /** Returns the asymptotic limit from one data set. */
  public LimitResult find(Data data, Model model) {
    return find(DataSets.of(DataSet.of(data, model)));
  }

  /** Returns the asymptotic limit from a simultaneous fit. */
  public LimitResult find(DataSets sets) {
    return new Asymptotics(new Signal(this, sets)).result();
  }

  /** Returns the asymptotic limit at each value of another parameter, such as a mass. */
  public LimitScan scan(Scan scan, DataSets sets) {
    return LimitScan.of(
        scan, along(scan).map(limit -> limit.find(sets)).collect(Collectors.toList()));
  }

  /** Returns the limit from toys, ready to run. */
  public LimitToys toys(DataSets sets) {
    return new LimitToys(new Signal(this, sets));
  }

  /** Returns the same at each value of a scan. {@link LimitScan#of} joins their results. */
  public List<LimitToys> toys(Scan scan, DataSets sets) {
    return along(scan).map(limit -> limit.toys(sets)).collect(Collectors.toList());
  }

  static double checkedLevel(double level) {
    if (!(level >= 0.5 && level < 1)) {
      throw new BadInputException(
          "the confidence level is "
              + Numbers.text(level)
              + "; give one from 0.5 to below 1, such as 0.95");
    }
    return level;
  }

  static double checkedValue(double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new BadInputException(
          "cannot test the value " + Numbers.text(value) + "; give a positive one");
    }
    return value;
  }

  private Stream<UpperLimit> along(Scan scan) {
    String name = scan.parameter();
    if (name.equals(parameter)
        || fitter.parameters().fixed().containsKey(name)
        || !Double.isNaN(tested)) {
      throw new BadInputException(
          !Double.isNaN(tested)
              ? "a scan gives limits, and tests no single value; ask for one of them"
              : name
                  + " is scanned and also "
                  + (name.equals(parameter) ? "the parameter of interest" : "fixed")
                  + "; scan another, such as a mass");
    }
    return IntStream.range(0, scan.size())
        .mapToObj(j -> withFitter(fitter.withFixed(name, scan.value(j))));
  }
}
