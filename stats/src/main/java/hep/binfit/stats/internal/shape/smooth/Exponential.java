package hep.binfit.stats.internal.shape.smooth;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.param.Freedom;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Frame;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * amplitude exp(exponent (u - origin)). For {@code e} and {@code expo} u is x, and for {@code
 * powerlaw} it is ln x. Users see the origin 0; a fit moves it into the data, since the exponential
 * would overflow in a narrow window far from 0.
 */
final class Exponential implements Shape {
  /** A mean on the very end would give an infinite rate. */
  private static final double OFF_THE_END = 1e-9;

  /** The three ways to write it. */
  enum Form {
    /** amplitude exp(exponent x). */
    E,
    /** exp(Constant + Slope x), as in ROOT. */
    EXPO,
    /** amplitude x^exponent. */
    POWERLAW
  }

  private final Form form;
  private final double origin;

  Exponential(Form form) {
    this(form, 0);
  }

  private Exponential(Form form, double origin) {
    this.form = form;
    this.origin = origin;
  }

  @Override
  public String name() {
    return form == Form.E ? "e" : form == Form.EXPO ? "expo" : "powerlaw";
  }

  @Override
  public List<String> parameters() {
    return form == Form.EXPO
        ? Arrays.asList("Constant", "Slope")
        : Arrays.asList("amplitude", "exponent");
  }

  @Override
  public boolean isLinearIn(boolean[] varying, Cells cells) {
    return !varying[1] && !(varying[0] && form == Form.EXPO);
  }

  @Override
  public double value(double[] x, double[] p) {
    if (form == Form.POWERLAW) {
      return p[0] * Math.pow(x[0] * Math.exp(-origin), p[1]);
    }
    double power = p[1] * (x[0] - origin);
    return form == Form.EXPO ? Math.exp(p[0] + power) : p[0] * Math.exp(power);
  }

  @Override
  public Kernel on(Cells cells) {
    double[] nodes = (cells.isIntegrated() ? cells.edges(0) : cells.centers(0)).clone();
    for (int j = 0; j < nodes.length; j++) {
      if (form == Form.POWERLAW && nodes[j] <= 0) {
        throw new BadInputException(
            "powerlaw is defined for positive x only, but is wanted at "
                + Numbers.text(nodes[j])
                + "; give a range above 0, or inside conv write step(x-x0)*a*x^k");
      }
      nodes[j] = coordinate(nodes[j]) - origin;
    }
    // dx = exp(origin) exp(u - origin) du raises the power law's rate by 1 under the integral.
    boolean substituted = form == Form.POWERLAW && cells.isIntegrated();
    double[] widths = new double[cells.isIntegrated() ? cells.size() : 0];
    // A difference of logarithms would lose the width of a narrow bin far from 0.
    Arrays.setAll(
        widths,
        i ->
            substituted
                ? Math.log1p(cells.width(i, 0) / cells.edges(0)[cells.indices(0)[i]])
                : cells.width(i, 0));
    return new ExponentialKernel(
        cells,
        nodes,
        widths,
        form == Form.EXPO,
        substituted ? 1 : 0,
        substituted ? Math.exp(origin) : 1);
  }

  /** Matches the area and the mean of u. */
  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    Spectrum data = axes.get(0);
    double lower = coordinate(form == Form.POWERLAW ? positiveLower(data) : data.lower());
    double span = coordinate(data.upper()) - lower;
    double mass = Double.MIN_NORMAL;
    double moment = 0.5 * mass;
    for (int i = 0; i < data.size(); i++) {
      double weight = Math.abs(data.height(i)) * data.width(i);
      mass += weight;
      moment += weight * (coordinate(data.x(i)) - lower) / span;
    }
    double t = Math.max(OFF_THE_END, Math.min(1 - OFF_THE_END, moment / mass));
    // Inverts the mean of a truncated exponential: exact at t = 0, 1/2 and 1, close between.
    double rate = (2 * t - 1) * (1 / (t * (1 - t)) + 2) / span;
    double peakAt = (rate > 0 ? lower + span : lower) - origin;
    double length = span * ExponentialKernel.meanDecay(Math.abs(rate) * span);
    double logarithm =
        Math.log(mass / length) - rate * peakAt - (form == Form.POWERLAW ? origin : 0);
    double amplitude =
        form == Form.EXPO ? logarithm : Math.copySign(Math.exp(logarithm), data.area());
    return Collections.singletonList(
        new double[] {amplitude, form == Form.POWERLAW ? rate - 1 : rate});
  }

  /** Beside a constant it may also bend the other way, as a curve that saturates does. */
  @Override
  public List<double[]> guessesInSum(List<Spectrum> share) {
    double[] usual = guesses(share).get(0);
    return form == Form.EXPO
        ? Collections.singletonList(usual)
        : Arrays.asList(usual, new double[] {-usual[0], -usual[1]});
  }

  @Override
  public Frame framed(Spectrum data, Freedom[] freedoms) {
    boolean movable =
        freedoms[0] == Freedom.ANY || (freedoms[0] == Freedom.RESCALE && form != Form.EXPO);
    double center = coordinate(data.centroid());
    return movable && Double.isFinite(center) ? new Moved(form, center) : new Frame(this);
  }

  private double coordinate(double x) {
    return form == Form.POWERLAW ? Math.log(x) : x;
  }

  private static double positiveLower(Spectrum data) {
    return data.lower() > 0 ? data.lower() : 0.5 * data.x(0);
  }

  /** The amplitude is taken at another origin. */
  private static final class Moved extends Frame {
    private final boolean logarithmic;
    private final double origin;

    Moved(Form form, double origin) {
      super(new Exponential(form, origin));
      logarithmic = form == Form.EXPO;
      this.origin = origin;
    }

    @Override
    public double[] toExternal(double[] internal) {
      return moved(internal, -origin);
    }

    @Override
    public double[] toInternal(double[] external) {
      return moved(external, origin);
    }

    @Override
    public double derivative(double[] internal, int external, int by) {
      if (external == 1) {
        return by;
      }
      double factor = logarithmic ? 1 : Math.exp(-origin * internal[1]);
      return by == 0 ? factor : -origin * factor * (logarithmic ? 1 : internal[0]);
    }

    private double[] moved(double[] p, double by) {
      return new double[] {
        logarithmic ? p[0] + p[1] * by : p[0] == 0 ? 0 : p[0] * Math.exp(p[1] * by), p[1]
      };
    }
  }
}
