package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A result's profile intervals and contours: whether they hold, and those computed so far. */
final class Profiles {
  private final Solution solution;
  private final Map<Integer, Interval> intervals = new ConcurrentHashMap<>();
  private final Map<Integer, List<Warning>> doubts = new ConcurrentHashMap<>();

  Profiles(Solution solution) {
    this.solution = solution;
  }

  Optional<String> obstacle() {
    return solution.status == FitStatus.CONVERGED
        ? methodObstacle(solution.setup)
        : Optional.of("the fit is not valid");
  }

  /** Tells why this kind of fit has no profile, however well it went. */
  static Optional<String> methodObstacle(Setup setup) {
    if (setup.measurement.isWeightedLikelihood()) {
      return Optional.of("for weighted events, a rise of the likelihood by 1 is no interval");
    }
    if (setup.fitter.hasSystematics() && !(setup.measurement instanceof PointMeasurement)) {
      return Optional.of("with a systematic covariance there is no likelihood");
    }
    return Optional.empty();
  }

  Interval interval(String name, double rise) {
    int place = checked(name, rise);
    if (solution.parameters.get(place).isFixed()) {
      return Interval.of(0, 0);
    }
    if (rise != 1) {
      return new Profiler(solution, place).interval(rise);
    }
    return intervals.computeIfAbsent(
        place,
        unused -> {
          Profiler profiler = new Profiler(solution, place);
          Interval interval = profiler.interval(1);
          doubts.put(place, profiler.warnings());
          return interval;
        });
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      warnings.add(Doubt.NO_PROFILE.because("there are no profile intervals: " + obstacle.get()));
      return warnings;
    }
    for (int k = 0; k < solution.parameters.size(); k++) {
      interval(solution.parameters.get(k).name(), 1);
      warnings.addAll(doubts.getOrDefault(k, new ArrayList<>()));
    }
    return warnings;
  }

  double[][] contour(String first, String second, double rise, int points) {
    int[] places = {checked(first, rise), checked(second, rise)};
    Coordinates coordinates = solution.setup.coordinates;
    int a = coordinates.slot(places[0]);
    int b = coordinates.slot(places[1]);
    if (a == b || a == Coordinates.HELD || b == Coordinates.HELD) {
      throw new BadInputException(
          first
              + " and "
              + second
              + " have no contour, since "
              + (a == Coordinates.HELD
                  ? first + " is fixed"
                  : b == Coordinates.HELD ? second + " is fixed" : "they are one parameter")
              + "; name two different free ones");
    }
    if (points < 3 || points > 10_000) {
      throw new BadInputException("a contour takes 3 to 10000 points, not " + points);
    }
    return new Profiler(solution, places).contour(rise, points);
  }

  private int checked(String name, double rise) {
    int place = solution.setup.restrictions.place(name);
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw new BadInputException(
          "there is no profile of "
              + name
              + ": "
              + obstacle.get()
              + (solution.status == FitStatus.CONVERGED
                  ? "; use the covariance"
                  : "; see its warnings"));
    }
    if (!(rise > 0) || Double.isInfinite(rise)) {
      throw new BadInputException(
          "the rise of the statistic is "
              + Numbers.text(rise)
              + "; give a positive one, 1 for one sigma");
    }
    return place;
  }
}
