package hep.binfit.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * A JMH benchmark in a Java of its own: the time of a call in its fastest round, or the bytes that
 * it allocates. Other work on the machine only ever adds time.
 *
 * @param parameters the benchmark's parameters, each as name=value
 */
record Jmh(Class<?> type, String method, List<String> parameters, boolean needsJaida, boolean bytes)
    implements Contender {
  private static final Map<Jmh, RunResult> FINISHED = new HashMap<>();

  static Jmh of(Class<?> type, String method, String... parameters) {
    return new Jmh(type, method, List.of(parameters), false, false);
  }

  Jmh onJaida() {
    return new Jmh(type, method, parameters, true, bytes);
  }

  Jmh allocation() {
    return new Jmh(type, method, parameters, needsJaida, true);
  }

  @Override
  public Optional<String> lack() {
    return needsJaida ? Minuit.lack() : Optional.empty();
  }

  @Override
  public Figure measure() {
    RunResult result =
        FINISHED.computeIfAbsent(new Jmh(type, method, parameters, false, false), Jmh::run);
    return bytes
        ? new Figure(
            1e-6
                * Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore(),
            "MB")
        : Figure.seconds(result.getPrimaryResult().getStatistics().getMin());
  }

  private RunResult run() {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(type.getCanonicalName() + "." + method) + "$")
            .forks(1)
            .timeUnit(TimeUnit.SECONDS)
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (!type.isAnnotationPresent(BenchmarkMode.class)) {
      options.mode(Mode.AverageTime).warmupIterations(6).warmupTime(TimeValue.seconds(1));
      options.measurementIterations(10).measurementTime(TimeValue.milliseconds(200));
    }
    for (String parameter : parameters) {
      int equals = parameter.indexOf('=');
      options.param(parameter.substring(0, equals), parameter.substring(equals + 1));
    }
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(this + " failed", e);
    }
  }

  /** Has the next pass measure anew. */
  static void forget() {
    FINISHED.clear();
  }
}
