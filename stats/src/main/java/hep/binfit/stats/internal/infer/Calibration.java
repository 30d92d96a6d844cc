package hep.binfit.stats.internal.infer;

import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.calibrate.Calibrated;
import hep.binfit.stats.internal.calibrate.Fitted;
import hep.binfit.stats.internal.calibrate.WeightScale;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.curve.Jacobian;
import hep.binfit.stats.internal.likelihood.Channel;
import hep.binfit.stats.internal.likelihood.Likelihood;
import hep.binfit.stats.internal.math.Cholesky;
import hep.binfit.stats.internal.math.Stretch;
import hep.binfit.stats.internal.math.Symmetric;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.solve.Covariance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The calibrated test of a fit, and the choice of the quasi-likelihood for weights. */
public final class Calibration {
  /** The quasi-likelihood is chosen if it divides a parameter's variance by more than this. */
  private static final double WORTHWHILE_GAIN = 2;

  /** Below this, the inverse of an expectation could overflow. */
  private static final double LEAST_EXPECTED = 1e-200;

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
    Supplier<List<Stretch>> jacobian =
        () -> {
          List<Stretch> rows = jacobian(fit);
          for (int c = 0; c < places.length; c++) {
            int slot = likelihood.coordinates.slot(places[c]);
            if (slot != Coordinates.HELD) {
              Stretch ofPull = new Stretch(mu.length + c, new double[] {1});
              rows.set(slot, rows.get(slot).add(1 / constraints.get(c).getValue().sigma(), ofPull));
            }
          }
          return rows;
        };
    return channel.data.calibrated(
        Math.max(0, fit.minimum),
        new Fitted(
            mu,
            likelihood.coordinates.size(),
            fit.ndf,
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
    boolean[] held = new boolean[slots.size()];
    for (int slot = 0; slot < held.length; slot++) {
      held[slot] = fit.covariance.state(slot) != Covariance.State.FREE;
    }
    Jacobian jacobian = jacobian(fit, fit.likelihood.channels.get(0));
    Function<IntToDoubleFunction, Symmetric> sum =
        weight -> {
          Symmetric products = new Symmetric(held.length);
          jacobian.addProducts(
              Vectors.of(
                  mu.length, i -> mu[i] > LEAST_EXPECTED ? weight.applyAsDouble(i) / mu[i] : 0),
              slots,
              products);
          return products.without(held);
        };
    Cholesky a = Cholesky.regularized(sum.apply(i -> 1));
    Symmetric b = sum.apply(i -> s[i]);
    Cholesky c = Cholesky.regularized(sum.apply(i -> 1 / s[i]));
    for (int k = 0; k < fit.values.length; k++) {
      double[] all = fit.derivatives(k);
      double[] gradient = Vectors.of(all.length, slot -> held[slot] ? 0 : all[slot]);
      double[] response = a.solve(gradient);
      if (Vectors.dot(response, b.times(response))
          > WORTHWHILE_GAIN * Vectors.dot(gradient, c.solve(gradient))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the derivatives of all channels' expectations by each slot. */
  private static List<Stretch> jacobian(Estimate fit) {
    Coordinates slots = fit.likelihood.coordinates;
    List<List<Stretch>> columns =
        Stream.<List<Stretch>>generate(ArrayList::new)
            .limit(slots.size())
            .collect(Collectors.toList());
    int first = 0;
    for (Channel channel : fit.likelihood.channels) {
      Jacobian own = jacobian(fit, channel);
      for (int c = 0; c < own.places.length; c++) {
        if (slots.slot(own.places[c]) != Coordinates.HELD) {
          columns.get(slots.slot(own.places[c])).add(own.column(c, first));
        }
      }
      first += channel.data.cells.size();
    }
    return columns.stream().map(Stretch::sum).collect(Collectors.toCollection(ArrayList::new));
  }

  private static Jacobian jacobian(Estimate fit, Channel channel) {
    Expectation model = channel.curve.on(channel.data.cells);
    model.evaluate(fit.point);
    return model.jacobian();
  }
}
