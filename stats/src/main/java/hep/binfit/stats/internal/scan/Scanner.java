package hep.binfit.stats.internal.scan;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.mixture.Mixture;
import hep.binfit.stats.internal.mixture.Observations;
import hep.binfit.stats.internal.mixture.Optimum;
import hep.binfit.stats.internal.mixture.ProfiledMixture;
import hep.binfit.stats.search.Scan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the global maximum of the likelihood at each scanned value, for one set of data.
 *
 * <p>Where the score at eta = 0 is not positive, the null fit is a maximum and no fit is needed.
 * Elsewhere the fit starts where the last two ended, carried forward. Then every probe that stands
 * above its neighbours, and not far below the best so far, starts a fit of its own.
 */
public final class Scanner {
  private static final int MOST_PASSES = 4;
  private static final int ANCHORS = 5;

  /** Above this, the null model holds so few events that its parameters have several maxima. */
  private static final double LARGE_ETA = 0.5;

  private final Tables tables;
  private final Observations data;
  private final ProfiledMixture likelihood;
  private final ProbeLikelihood[][] lines;

  /** How far above a minimum of the deviance the nearest probe may be. */
  private final double margin;

  public Scanner(Tables tables, Observations data) {
    this.tables = tables;
    this.data = data;
    likelihood = new ProfiledMixture(tables.models, tables.coordinates, data);
    lines = new ProbeLikelihood[tables.lines.length][];
    Arrays.setAll(
        lines,
        s ->
            Arrays.stream(tables.lines[s])
                .map(probe -> new ProbeLikelihood(probe, data))
                .toArray(ProbeLikelihood[]::new));
    margin = 2 + data.total * Probes.SPACING * Probes.SPACING;
  }

  /**
   * Scans.
   *
   * @param start where the null fit starts
   * @param sketch the same scan of the binned events, whose maxima are tried too
   */
  public ScanCurve scan(double[] start, @Nullable ScanCurve sketch) {
    List<Optimum> nullMaxima = nullMaxima(start);
    Optimum nullFit = nullMaxima.stream().reduce(nullMaxima.get(0), Optimum::orBetter);
    for (int pass = 1; ; pass++) {
      ScanCurve curve = new ScanCurve(nullFit, optima(nullFit, nullMaxima, sketch));
      Optimum better = betterNull(curve);
      if (!better.beats(nullFit) || pass == MOST_PASSES) {
        return curve;
      }
      nullFit = better;
    }
  }

  /**
   * Returns the null fit from a start, and then the null's other maxima that every second probe
   * leads to. Two similar components have one for each way round, and no line passes through both.
   */
  private List<Optimum> nullMaxima(double[] start) {
    List<Optimum> maxima = new ArrayList<>();
    maxima.add(likelihood.fitNull(start));
    if (lines.length > 1) {
      for (ProbeLikelihood[] line : lines) {
        for (int a = 0; a < line.length; a += 2) {
          Optimum found = likelihood.fitNull(line[a].probe.point);
          if (found.converged && maxima.stream().allMatch(m -> m.beats(found) || found.beats(m))) {
            maxima.add(found);
          }
        }
      }
    }
    return maxima;
  }

  /** A null fit that is only a local maximum would inflate every T. */
  private Optimum betterNull(ScanCurve curve) {
    Optimum best = curve.nullFit;
    for (Optimum optimum : curve.optima) {
      best = optimum.eta == 0 ? best.orBetter(optimum) : best;
    }
    return lines.length == 0
        ? best
        : best.orBetter(likelihood.fitNull(curve.optima[curve.best].point));
  }

  private Optimum[] optima(Optimum nullFit, List<Optimum> nullMaxima, @Nullable ScanCurve sketch) {
    Optimum[] optima = new Optimum[tables.models.scan.size()];
    Arrays.fill(optima, nullFit);
    if (Double.isInfinite(nullFit.deviance)) {
      return optima;
    }
    Mixture atNull = new Mixture(tables.models, data);
    double[] first = atNull.start(nullFit.point);
    Optimum last = nullFit;
    Optimum beforeLast = nullFit;
    for (int j = 0; j < optima.length; j++) {
      checkCancelled();
      double[] alternative = tables.alternative(j, nullFit.point, atNull);
      Optimum near = nullFit;
      if (data.score(first, atNull.end(alternative)) > 0) {
        boolean warm = last.eta > 0 && last.eta < 1;
        near = warm ? fit(j, carriedForward(j, beforeLast, last), last.eta, alternative) : near;
        near = near.beats(nullFit) ? near : fit(j, nullFit.point, 0, alternative);
      }
      beforeLast = last;
      last = near;
      optima[j] = near;
      if (sketch != null && sketch.t[j] > nullFit.deviance - near.deviance + 0.1) {
        optima[j] =
            near.orBetter(fit(j, sketch.optima[j].point, sketch.optima[j].eta, alternative));
      }
      for (int slot = 0; slot < lines.length; slot++) {
        optima[j] = alongLine(j, slot, optima[j], alternative);
      }
    }
    if (lines.length > 1) {
      nullMaxima.stream()
          .filter(other -> other != nullFit)
          .forEach(other -> fromNullMaximum(other.point, optima, atNull));
      offTheLines(optima, atNull);
    }
    return optima;
  }

  /** A lower maximum of the null may gain more from the alternative than the highest does. */
  private void fromNullMaximum(double[] point, Optimum[] optima, Mixture mixture) {
    double[] first = mixture.start(point);
    for (int j = 0; j < optima.length; j++) {
      if (data.score(first, mixture.end(tables.alternative(j, point, mixture))) > 0) {
        tryFrom(j, point, 0, optima, mixture);
      }
    }
  }

  /**
   * A probe holds the other parameters at the null fit, which can hide a maximum that needs them
   * moved. So each line's ends start a fit, however hopeless they look, at a few scanned values and
   * wherever eta is large. What any fit has found is then followed along the scan.
   */
  private void offTheLines(Optimum[] optima, Mixture mixture) {
    for (int k = 0; k < ANCHORS; k++) {
      fromEnds((2 * k + 1) * optima.length / (2 * ANCHORS), optima, mixture);
    }
    for (int j = 0; j < optima.length; j++) {
      if (optima[j].eta > LARGE_ETA) {
        fromEnds(j, optima, mixture);
      }
    }
    sweep(1, optima, mixture);
    sweep(-1, optima, mixture);
  }

  private void fromEnds(int j, Optimum[] optima, Mixture mixture) {
    for (ProbeLikelihood[] line : lines) {
      tryFrom(j, line[0].probe.point, 0, optima, mixture);
      tryFrom(j, line[line.length - 1].probe.point, 0, optima, mixture);
    }
  }

  private void sweep(int step, Optimum[] optima, Mixture mixture) {
    for (int j = step > 0 ? 1 : optima.length - 2; j >= 0 && j < optima.length; j += step) {
      Optimum last = optima[j - step];
      if (last.eta > 0) {
        tryFrom(j, last.point, last.eta, optima, mixture);
      }
    }
  }

  private void tryFrom(int j, double[] start, double eta, Optimum[] optima, Mixture mixture) {
    checkCancelled();
    Optimum found = fit(j, start, eta, tables.alternative(j, start, mixture));
    optima[j] = found.converged ? optima[j].orBetter(found) : optima[j];
  }

  private double[] carriedForward(int j, Optimum beforeLast, Optimum last) {
    if (beforeLast.eta == 0 || beforeLast.eta == 1) {
      return last.point;
    }
    Scan scan = tables.models.scan;
    double ratio = (scan.value(j) - scan.value(j - 1)) / (scan.value(j - 1) - scan.value(j - 2));
    return Vectors.along(
        last.point, Math.min(1, ratio), Vectors.along(last.point, -1, beforeLast.point));
  }

  private Optimum alongLine(int j, int slot, Optimum found, double[] alternative) {
    ProbeLikelihood[] line = lines[slot];
    double[] deviances = new double[line.length];
    for (int a = 0; a < line.length; a++) {
      double[] there =
          tables.hasRigidAlternative()
              ? alternative
              : tables.alternative(j, line[a].probe.point, likelihood.mixture);
      deviances[a] = line[a].deviance(there, found.deviance + margin);
    }
    int place = tables.coordinates.leader(slot);
    Optimum best = found;
    for (int a = 0; a < line.length; a++) {
      int left = Math.max(0, a - 1);
      int right = Math.min(line.length - 1, a + 1);
      if (deviances[a] > best.deviance + margin
          || deviances[a] > Math.min(deviances[left], deviances[right])) {
        continue;
      }
      boolean sameHill =
          (a == left || best.point[place] > line[left].probe.point[place])
              && (a == right || best.point[place] < line[right].probe.point[place]);
      // At eta = 1 the null model has no say. Only a fit of other models can lead away from there.
      boolean flat =
          line[a].eta() == 1
              && ((tables.models.background == null && tables.hasRigidAlternative())
                  || (left < a && a < right && tables.models.nullModel.has(place)));
      if (deviances[a] < best.deviance - Optimum.PRECISION || !(sameHill || flat)) {
        best = best.orBetter(fit(j, line[a].probe.point, line[a].eta(), alternative));
      }
    }
    return best;
  }

  private Optimum fit(int j, double[] start, double eta, double[] alternative) {
    return likelihood.fitMixture(tables.scannedTo(j, start), eta, alternative);
  }

  private static void checkCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was cancelled");
    }
  }
}
