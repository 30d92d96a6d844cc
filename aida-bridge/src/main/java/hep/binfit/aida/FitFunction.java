package hep.binfit.aida;

import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The function argument of a {@code fit} call: a model, and what the user said of its values. */
final class FitFunction {
  final Model model;

  /** The parameters' names as the script knows them, in the model's order. */
  final List<String> names;

  /** The object that was passed, or null for a string. */
  final @Nullable IFunction original;

  /** Each parameter's value. For a string without start values these are the defaults. */
  private final double[] values;

  /** Each value that the user set; NaN where it is only a default. */
  private final double[] chosen;

  /** Whether JAIDA would take its start values from a histogram, as it does for "g" alone. */
  private boolean guessedByHost;

  /** What evaluates a function that is known only by its values. */
  private @Nullable ForeignFunction foreign;

  /** The names that the fitter knows. */
  private List<String> modelNames;

  private boolean joint;

  FitFunction(
      Model model,
      List<String> names,
      @Nullable IFunction original,
      double[] values,
      double[] chosen) {
    this.model = model;
    modelNames = model.parameterNames();
    this.names = names;
    this.original = original;
    this.values = values;
    this.chosen = chosen;
  }

  static FitFunction of(Model model) {
    double[] defaults = model.defaultValues();
    return new FitFunction(model, model.parameterNames(), null, defaults, unset(defaults.length));
  }

  /** Returns a string that JAIDA knows too, with the defaults of its catalog. */
  static FitFunction ofCatalog(String text, Model model, double[] defaults) {
    FitFunction function =
        new FitFunction(model, model.parameterNames(), null, defaults, unset(defaults.length));
    function.guessedByHost = text.equals("g");
    return function;
  }

  static double[] unset(int parameters) {
    double[] none = new double[parameters];
    Arrays.fill(none, Double.NaN);
    return none;
  }

  /**
   * Takes a function that is known only by its values. One that a script made is born with all
   * parameters 0, which is no start.
   */
  static FitFunction of(
      IFunction original, String name, List<String> names, ForeignFunction evaluator) {
    double[] values = original.parameters().clone();
    boolean untouched = Arrays.stream(values).allMatch(value -> value == 0);
    FitFunction function =
        new FitFunction(
            Model.of(name, original.dimension(), names, evaluator),
            names,
            original,
            values,
            untouched ? unset(values.length) : values);
    function.foreign = evaluator;
    return function;
  }

  /**
   * Returns the parameters of a simultaneous fit, given each set's function. A shared one has the
   * first value that was set. The model is the first set's.
   */
  static FitFunction joint(DataSets sets, List<FitFunction> functions) {
    List<String> names = sets.parameterNames();
    double[] values = unset(names.size());
    double[] chosen = unset(names.size());
    IFunction anyOriginal = null;
    for (int s = functions.size() - 1; s >= 0; s--) {
      FitFunction own = functions.get(s);
      anyOriginal = own.original == null ? anyOriginal : own.original;
      double[] starts = own.starts(sets.sets().get(s).data());
      List<String> inFit = sets.namesOf(s);
      for (int i = 0; i < starts.length; i++) {
        int k = names.indexOf(inFit.get(i));
        chosen[k] = Double.isNaN(starts[i]) ? chosen[k] : starts[i];
        values[k] = Double.isNaN(chosen[k]) ? own.values[i] : chosen[k];
      }
    }
    FitFunction all = new FitFunction(functions.get(0).model, names, anyOriginal, values, chosen);
    all.modelNames = names;
    all.joint = true;
    return all;
  }

  FitResult fit(Fitter fitter, Data data) {
    return foreign == null
        ? fitter.fit(data, model)
        : foreign.during(() -> fitter.fit(data, model));
  }

  FitFunction startingAt(double @Nullable [] start) {
    if (start == null) {
      return this;
    }
    checkCount(start, names);
    double[] copy = start.clone();
    FitFunction started = new FitFunction(model, names, original, copy, copy);
    started.foreign = foreign;
    return started;
  }

  static void checkCount(double[] values, List<String> names) {
    if (values.length != names.size()) {
      throw new BadInputException(
          "wrong number of parameters "
              + values.length
              + "; give one value for each of "
              + String.join(", ", names));
    }
  }

  void checkValues() {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new UnfittableException(
            "the value of "
                + names.get(i)
                + " is "
                + Numbers.text(values[i])
                + "; give a finite number");
      }
    }
  }

  FitFunction plus(FitFunction other) {
    Model sum = model.plus(other.model);
    return new FitFunction(
        sum,
        sum.parameterNames(),
        null,
        joined(values, other.values),
        joined(chosen, other.chosen));
  }

  double[] values() {
    return values.clone();
  }

  double[] chosen() {
    return chosen.clone();
  }

  /**
   * Returns the start values, NaN where the data are to give them. A Gaussian's mean of 0 looks
   * untouched even if it was set, so it counts where the amplitude and sigma around it were set and
   * the axis holds it.
   */
  double[] starts(Data data) {
    double[] starts = chosen();
    for (int i = 1; !joint && i + 1 < starts.length; i++) {
      if (values[i] == 0
          && !Double.isNaN(chosen[i - 1] + chosen[i + 1])
          && modelName(i).startsWith("mean")
          && data.dimension() == 1
          && Extent.of(data, Range.ALL).contains(0)) {
        starts[i] = 0;
      }
    }
    return starts;
  }

  /** Tells whether a parameter belongs to a string that came without start values. */
  boolean lacksValue(int index) {
    return (original == null || joint) && Double.isNaN(chosen[index]);
  }

  /**
   * Returns the value at which a fixed parameter stays. For a string it is where JAIDA would start:
   * at the default, but for a lone Gaussian on a histogram.
   */
  double valueToFix(int index, Object source) {
    if (guessedByHost && source instanceof IHistogram1D) {
      IHistogram1D h = (IHistogram1D) source;
      return new double[] {h.maxBinHeight(), h.mean(), h.rms()}[index];
    }
    return values[index];
  }

  int indexOf(String name) {
    return Spelling.indexOf("parameter", name, names);
  }

  String modelName(int index) {
    return modelNames.get(index);
  }

  void checkDimension(Data data) {
    boolean exact = original != null && !(original instanceof BinfitFunction);
    if (exact ? model.dimension() != data.dimension() : model.dimension() > data.dimension()) {
      throw new BadInputException(
          "dimension mismatch: the function has "
              + Numbers.counted(model.dimension(), "coordinate")
              + " and the data have "
              + data.dimension()
              + "; use a function of the data's dimension");
    }
  }

  private static double[] joined(double[] first, double[] second) {
    return DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(second)).toArray();
  }
}
