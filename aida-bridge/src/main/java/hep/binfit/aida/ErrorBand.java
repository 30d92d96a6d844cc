package hep.binfit.aida;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.fit.FitResult;
import java.util.stream.DoubleStream;

/** A fitted curve as points with its errors. */
final class ErrorBand {
  private ErrorBand() {}

  static Points of(FitResult fit, int points) {
    if (fit.data().dimension() != 1) {
      throw new BadInputException(
          "an error band needs one-dimensional data; use Binfit.details(result).curveError(x, y)");
    }
    if (points < 2) {
      throw new BadInputException("an error band needs at least 2 points, not " + points);
    }
    Interval extent = Extent.of(fit.data(), fit.range());
    double[] x = Axis.uniform(points - 1, extent.lower(), extent.upper()).edges();
    return Points.of(
            x,
            DoubleStream.of(x).map(fit::curve).toArray(),
            DoubleStream.of(x).map(fit::curveError).toArray())
        .withTitles(Titles.of(fit.model().text()));
  }
}
