package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.IFunction;
import hep.aida.IHistogram;
import hep.aida.IManagedObject;
import hep.binfit.aida.internal.Options;
import hep.binfit.aida.internal.RangeOptions;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.gof.Comparison;
import hep.binfit.stats.gof.ComparisonKind;
import hep.binfit.stats.gof.ComparisonResult;
import hep.binfit.stats.gof.GofResult;
import hep.binfit.stats.gof.GofStatistic;
import hep.binfit.stats.gof.GoodnessOfFit;
import hep.binfit.stats.model.Sampling;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the host's objects and an option string into a goodness-of-fit test or a comparison. */
final class HistogramTests {
  private static final Options OF_SHAPES =
      Options.knowing("test", "entries", "mergeBins", "range", "rangeY", "rangeZ", "as");
  private static final Options OF_MODELS =
      Options.knowing(
          "test", "entries", "mergeBins", "range", "rangeY", "rangeZ", "as", "sampling", "free");
  private static final Options OF_PAIRS =
      Options.knowing(
          "test", "kind", "normalization", "mergeBins", "range", "rangeY", "rangeZ", "as");

  private HistogramTests() {}

  static GofResult against(IHistogram histogram, double[] probabilities, @Nullable String text) {
    Options options = OF_SHAPES.with(text);
    return goodnessOfFit(options, histogram).test(data(histogram, options), probabilities);
  }

  static GofResult against(IHistogram histogram, IHistogram expected, @Nullable String text) {
    Options options = OF_SHAPES.with(text);
    return goodnessOfFit(options, histogram)
        .test(data(histogram, options), FromAida.wholeHistogram(expected));
  }

  static GofResult against(IHistogram histogram, String model, @Nullable String text) {
    return against(histogram, functions().of(model), text);
  }

  static GofResult against(IHistogram histogram, IFunction function, @Nullable String text) {
    return against(histogram, functions().of(function), text);
  }

  static ComparisonResult compare(IHistogram first, IHistogram second, @Nullable String text) {
    Options options = OF_PAIRS.with(text);
    String kind = options.value("kind");
    Comparison test = options.comparison(first.dimension());
    return (kind == null ? test : test.withKind(ComparisonKind.parse(kind)))
        .test(data(first, options), data(second, options));
  }

  private static GofResult against(
      IHistogram histogram, FitFunction function, @Nullable String text) {
    Options options = OF_MODELS.with(text);
    Histogram data = data(histogram, options);
    function.checkDimension(data);
    List<String> free = freeParameters(function, options.value("free"));
    free.forEach(function::indexOf);
    double[] starts = function.starts(data);
    ParameterSettings settings = ParameterSettings.NONE;
    for (int i = 0; i < starts.length; i++) {
      if (!free.contains(function.names.get(i))) {
        settings = settings.withFixed(function.modelName(i), function.values()[i]);
      } else if (!Double.isNaN(starts[i])) {
        settings = settings.withStart(function.modelName(i), starts[i]);
      }
    }
    return goodnessOfFit(options, histogram).withParameters(settings).test(data, function.model);
  }

  /** A fit's function is fitted anew: its values, plugged in, would give a wrong p-value. */
  private static List<String> freeParameters(FitFunction function, @Nullable String listed) {
    IFunction original = function.original;
    if (original == null && listed != null) {
      throw new BadInputException(
          "a model given as text has no values to hold; for the option free, pass an IFunction");
    }
    if (listed != null) {
      return listed.equals("all")
          ? function.names
          : Arrays.stream(listed.split("[,\\s]+"))
              .filter(name -> !name.isEmpty())
              .collect(Collectors.toList());
    }
    return original == null || comesFromAFit(original) ? function.names : Collections.emptyList();
  }

  private static boolean comesFromAFit(IFunction function) {
    String name = function instanceof IManagedObject ? ((IManagedObject) function).name() : "";
    return (name + "\n" + function.title()).matches("(?s).* fit(\n.*)?");
  }

  private static GoodnessOfFit goodnessOfFit(Options options, IHistogram histogram) {
    String statistic = options.value("test");
    String sampling = options.value("sampling");
    GoodnessOfFit test =
        GoodnessOfFit.withDefaults().withRange(RangeOptions.range(options, histogram.dimension()));
    test = statistic == null ? test : test.withTest(GofStatistic.parse(statistic));
    test = sampling == null ? test : test.withSampling(Sampling.parse(sampling));
    if (options.value("entries") != null) {
      test = test.withEntries(options.number("entries", Double.NaN));
    }
    return options.isSet("mergeBins") ? test.withMergedBins() : test;
  }

  private static Histogram data(IHistogram histogram, Options options) {
    return (Histogram) options.interpret(FromAida.wholeHistogram(histogram));
  }

  private static HostFunctions functions() {
    return new HostFunctions(IAnalysisFactory.create());
  }
}
