package hep.binfit.stats.internal.infer;

import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.calibrate.Calibrated;
import hep.binfit.stats.internal.calibrate.Fitted;
import hep.binfit.stats.internal.calibrate.WeightScale;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.solve.Covariance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The calibrated test of a fit, and the choice of the quasi-likelihood for weights. */
public final class Calibration {
  /** The quasi-likelihood is chosen if it divides a parameter's variance by more than this. */
  private static final double WORTHWHILE_GAIN = 2;

  private Calibration() {}

  /**
   * Tests a fit by maximum likelihood, or for weights by the quasi-likelihood. Several channels
   * must all be counts.
   */
  public static Calibrated test(Estimate fit) {
    Likelihood likelihood = fit.likelihood;
    Channel channel = likelihood.channels.get(0);
    double[] mu =
        fit.expected.size() == 1
            ? fit.expected.get(0)
            : fit.expected.stream().flatMapToDouble(Arrays::stream).toArray();
    List<Map.Entry<String, ParameterSettings.Constraint>> constraints =
        new ArrayList<>(likelihood.parameters.settings.constraints().entrySet());
    int[] places = new int[constraints.size()];
    double[] pulls = new double[places.length];
    for (int c = 0; c < places.length; c++) {
      ParameterSettings.Constraint on = constraints.get(c).getValue();
      places[c] = likelihood.parameters.place(constraints.get(c).getKey());
      pulls[c] = (fit.point[places[c]] - on.value()) / on.sigma();
    }
    Supplier<double[][]> jacobian =
        () -> {
          double[][] rows = jacobian(fit, mu.length + places.length);
          for (int c = 0; c < places.length; c++) {
            int slot = likelihood.coordinates.slot(places[c]);
            if (slot != Coordinates.HELD) {
              rows[slot][mu.length + c] = 1 / constraints.get(c).getValue().sigma();
            }
          }
          return rows;
        };
    return channel.data.calibrated(
        Math.max(0, fit.minimum),
        new Fitted(
            mu,
            likelihood.coordinates.size(),
            fit.ndf(),
            pulls,
            likelihood.curve.leaves().size() > likelihood.channels.size(),
            jacobian));
  }

  /**
   * Tells whether the quasi-likelihood gains over a weighted likelihood. At the estimates of that,
   * it compares the variances A^-1 B A^-1 and C^-1, where A, B and C are the sums of J J' / mu
   * times 1, s and 1 / s.
   */
  public static boolean quasiGains(Estimate fit, WeightScale scale) {
    double[] mu = fit.expected.get(0);
    double[] s = scale.scales;
    Coordinates slots = fit.likelihood.coordinates;
    int[] free =
        IntStream.range(0, slots.size())
            .filter(slot -> fit.covariance.state(slot) == Covariance.State.FREE)
            .toArray();
    double[][] all = jacobian(fit, mu.length);
    double[][] rows = Arrays.stream(free).mapToObj(slot -> all[slot]).toArray(double[][]::new);
    double[] perMu =
        Vectors.of(mu.length, i -> mu[i] > Double.MIN_NORMAL ? 1 / Math.sqrt(mu[i]) : 0);
    Cholesky a = Cholesky.regularized(products(rows, perMu));
    double[][] b = products(rows, Vectors.of(mu.length, i -> perMu[i] * Math.sqrt(s[i])));
    Cholesky c =
        Cholesky.regularized(
            products(rows, Vectors.of(mu.length, i -> perMu[i] / Math.sqrt(s[i]))));
    for (int k = 0; k < fit.values.length; k++) {
      double[] gradient = Vectors.at(fit.likelihood.derivatives(fit.point, k), free);
      double[] response = a.solve(gradient);
      if (Vectors.form(response, b, response)
          > WORTHWHILE_GAIN * Vectors.dot(gradient, c.solve(gradient))) {
        return true;
      }
    }
    return false;
  }

  private static double[][] products(double[][] rows, double[] weights) {
    double[][] weighted =
        Arrays.stream(rows).map(row -> Vectors.product(row, weights)).toArray(double[][]::new);
    return Arrays.stream(weighted)
        .map(row -> Vectors.of(rows.length, k -> Vectors.dot(weighted[k], row)))
        .toArray(double[][]::new);
  }

  /** Returns the derivatives of the expectations by each slot, in rows of some length. */
  private static double[][] jacobian(Estimate fit, int length) {
    Coordinates slots = fit.likelihood.coordinates;
    double[][] rows = Vectors.zeros(slots.size(), length);
    int first = 0;
    for (Channel channel : fit.likelihood.channels) {
      Expectation model = channel.curve.on(channel.data.cells);
      int size = model.evaluate(fit.point).length;
      double[][] own =
          model.jacobian().addRows(1, slots, first == 0 ? rows : Vectors.zeros(slots.size(), size));
      for (int s = 0; s < own.length && first > 0; s++) {
        System.arraycopy(own[s], 0, rows[s], first, size);
      }
      first += size;
    }
    return rows;
  }
}
