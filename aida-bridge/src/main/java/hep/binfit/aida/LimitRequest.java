package hep.binfit.aida;

import hep.binfit.aida.internal.Options;
import hep.binfit.aida.internal.WarningLog;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.LimitScan;
import hep.binfit.stats.limit.UpperLimit;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.toys.Toys;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An upper limit as a script's options ask for it. */
final class LimitRequest {
  private final DataSets sets;
  private final UpperLimit limit;
  private final @Nullable Toys toys;

  LimitRequest(JointInput input, String parameter) {
    Options options = input.options;
    ParameterRules.Applied rules = input.rules();
    sets = input.sets();
    UpperLimit asked = UpperLimit.on(parameter).withFitter(input.fitter(rules));
    asked = options.value("level") == null ? asked : asked.withLevel(options.number("level", 0));
    limit = options.value("at") == null ? asked : asked.at(options.number("at", 0));
    toys = toysOf(options);
    WarningLog.report(
        "limit", "it concerns the fitter's settings or options", input.warnings(rules));
  }

  static Options options(BinfitFitter fitter, @Nullable String text) {
    return fitter.options(null).ofData("level", "at", "toys", "seed", "threads").with(text);
  }

  LimitResult single() {
    LimitResult result = toys == null ? limit.find(sets) : limit.toys(sets).run(toys);
    report(result.warnings());
    return result;
  }

  LimitScan along(Scan scan) {
    Toys each = toys;
    LimitScan result =
        each == null
            ? limit.scan(scan, sets)
            : LimitScan.of(
                scan,
                limit.toys(scan, sets).stream()
                    .map(at -> at.run(each))
                    .collect(Collectors.toList()));
    report(result.warnings());
    return result;
  }

  private static @Nullable Toys toysOf(Options options) {
    if (options.value("toys") == null) {
      if (options.value("seed") != null || options.value("threads") != null) {
        throw new BadInputException(
            "seed and threads are for toys; give their number too, as in toys=2000");
      }
      return null;
    }
    Toys toys =
        Toys.of(options.whole("toys", 0)).withSeed(options.whole("seed", Toys.DEFAULT_SEED));
    return toys.withThreads(
        (int) Math.min(Integer.MAX_VALUE, Math.max(0, options.whole("threads", toys.threads()))));
  }

  private static void report(List<Warning> warnings) {
    WarningLog.report("limit", "print a limit to see all of its own", warnings);
  }
}
