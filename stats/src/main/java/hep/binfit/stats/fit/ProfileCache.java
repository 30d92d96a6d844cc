package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.infer.Estimate;
import hep.binfit.stats.internal.infer.EventSum;
import hep.binfit.stats.internal.infer.Profile;
import hep.binfit.stats.internal.infer.YieldProfile;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A result's profile intervals and contours: whether they hold, and those computed so far. */
final class ProfileCache {
  private static final int MOST_POINTS = 10_000;

  final Estimate fit;
  private final Map<List<Number>, Profile.Traced<Interval>> intervals = new ConcurrentHashMap<>();
  private final Map<List<Number>, Profile.Traced<double[][]>> contours = new ConcurrentHashMap<>();

  private final Map<List<Object>, Profile.Traced<Interval>> yields = new ConcurrentHashMap<>();

  ProfileCache(Estimate fit) {
    this.fit = fit;
  }

  Optional<String> obstacle() {
    return fit.status == FitStatus.CONVERGED
        ? fit.likelihood.whyNoProfile()
        : Optional.of("the fit is not valid");
  }

  /** Returns a parameter's interval, or nothing if it is fixed. */
  Optional<Profile.Traced<Interval>> interval(String name, double rise) {
    int place = checked(name, rise);
    return fit.likelihood.parameters.isFixed(place)
        ? Optional.empty()
        : Optional.of(
            intervals.computeIfAbsent(
                Arrays.asList(place, rise), key -> new Profile(fit, place).interval(rise)));
  }

  /**
   * Returns the interval of a component's yield in a window, or with {@code Range.ALL} in the fit's
   * range.
   */
  Profile.Traced<Interval> ofYield(Channel channel, int component, String name, Range window) {
    check("the yield of " + name, 1);
    return yields.computeIfAbsent(
        Arrays.asList(channel, component, window),
        key ->
            new YieldProfile(
                    fit,
                    EventSum.of(channel, component, window),
                    name
                        + (window.equals(Range.ALL) ? "" : " in the window")
                        + (channel.name.isEmpty() ? "" : " of " + channel.name))
                .interval(1));
  }

  Profile.Traced<double[][]> contour(String first, String second, double rise, int points) {
    int a = checked(first, rise);
    int b = checked(second, rise);
    Parameters parameters = fit.likelihood.parameters;
    String why =
        parameters.isFixed(a)
            ? first + " is fixed"
            : parameters.isFixed(b)
                ? second + " is fixed"
                : parameters.leader(a) == parameters.leader(b) ? "they are one parameter" : "";
    if (!why.isEmpty()) {
      throw new BadInputException(
          first
              + " and "
              + second
              + " have no contour, since "
              + why
              + "; name two different free ones");
    }
    if (points < 3 || points > MOST_POINTS) {
      throw new BadInputException("a contour takes 3 to " + MOST_POINTS + " points, not " + points);
    }
    return contours.computeIfAbsent(
        Arrays.asList(a, b, rise, points), key -> new Profile(fit, a, b).contour(rise, points));
  }

  private int checked(String name, double rise) {
    int place = fit.likelihood.parameters.place(name);
    check(name, rise);
    return place;
  }

  private void check(String name, double rise) {
    obstacle()
        .ifPresent(
            obstacle -> {
              throw new BadInputException(
                  "there is no profile of "
                      + name
                      + ": "
                      + obstacle
                      + (fit.status == FitStatus.CONVERGED
                          ? "; use the covariance"
                          : "; see its warnings"));
            });
    if (!(rise > 0) || Double.isInfinite(rise)) {
      throw new BadInputException(
          "the rise of the statistic is "
              + Numbers.text(rise)
              + "; give a positive one, 1 for one sigma");
    }
  }
}
