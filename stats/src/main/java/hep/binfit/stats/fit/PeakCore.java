package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.shape.Bump;
import hep.binfit.stats.internal.shape.Peak;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.model.Model;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Fits a peak within some sigmas of its mean, which each fit tells the next. */
final class PeakCore {
  private static final int MOST_FITS = 50;

  private PeakCore() {}

  static FitResult fit(Fitter fitter, Data data, Model model) {
    List<Leaf> shapes = ModelAccess.of(model).spanning(0, 1).curve().pieces();
    int peak =
        IntStream.range(0, shapes.size())
            .filter(c -> shapes.get(c).shape instanceof Peak)
            .findFirst()
            .orElse(-1);
    if (peak < 0 || data.dimension() > 1) {
      throw new BadInputException(
          "a core needs a peak of one coordinate, such as g or crystalball, and "
              + model
              + " is none; give a range instead");
    }
    FitResult fit = fitter.fitOnce(data, model);
    // A bin on the core's edge may come and go for ever, so any repetition ends the search.
    Set<List<Integer>> seen = new HashSet<>();
    do {
      if (!fit.isValid()) {
        return fit;
      }
      fit = fitter.withRange(core(fit, peak, fitter)).fitOnce(data, model);
    } while (seen.add(Arrays.asList(fit.binsUsed(), Arrays.hashCode(fit.bins())))
        && seen.size() < MOST_FITS);
    return seen.size() < MOST_FITS
        ? fit
        : fit.with(
            fitter,
            Collections.singletonList(
                Doubt.CORE_UNSETTLED.because(
                    "the core was still changing after " + MOST_FITS + " fits")));
  }

  /** For a peak that is no Gaussian, sigma is its full width at half maximum over 2.355. */
  private static Range core(FitResult fit, int peak, Fitter fitter) {
    Bump outline = fit.channel.curve.pieces().get(peak).outline(fit.estimate.point);
    double reach = fitter.core().orElse(0) * outline.width / Peak.GAUSSIAN_FWHM;
    List<Interval> given = fitter.range().intervals(0);
    Range core = Range.ALL;
    for (Interval part : given.isEmpty() ? Collections.singletonList(Interval.ALL) : given) {
      double lower = Math.max(part.lower(), outline.position - reach);
      double upper = Math.min(part.upper(), outline.position + reach);
      core = lower < upper ? core.with(0, Interval.of(lower, upper)) : core;
    }
    if (core.equals(Range.ALL)) {
      throw new UnfittableException(
          "the peak's core, about "
              + Numbers.text(outline.position)
              + ", lies outside the range; widen the range");
    }
    return core;
  }
}
