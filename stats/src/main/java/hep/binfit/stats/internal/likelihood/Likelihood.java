package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.UnfittableException;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.curve.Leaf;
import hep.binfit.stats.internal.curve.Scaled;
import hep.binfit.stats.internal.curve.Sum;
import hep.binfit.stats.internal.likelihood.Statistic.Trait;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.param.Freedom;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.shape.formula.Formula;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Channels and Gaussian constraints over one set of parameters. Its points are in the coordinates
 * of its leaves' frames. Immutable: a {@link Minimization} holds the work arrays.
 */
public final class Likelihood {
  private static final double SAME_SCATTER = 1e-6;

  /** The channels, with their curves in frames. */
  public final List<Channel> channels = new ArrayList<>();

  public final Parameters parameters;
  public final Coordinates coordinates;

  /** All channels' shapes. */
  public final Curve curve;

  /** The start values, NaN where the user gave none. */
  final double[] given;

  private final List<Channel> unframed;

  /** For each place, a leaf that reads it, and where among its parameters. */
  private final @Nullable Leaf[] readers;

  private final int[] indices;

  /** For each place, whether its sign has an effect on some shape. */
  private final boolean[] signed;

  private final boolean[] fractions;

  private Likelihood(List<Channel> unframed, Parameters parameters) {
    this.unframed = unframed;
    this.parameters = parameters;
    coordinates =
        unframed.size() == 1
            ? parameters.coordinates()
            : parameters
                .coordinates()
                .withSharedLast(
                    unframed.stream()
                        .map(channel -> channel.curve.places())
                        .collect(Collectors.toList()));
    given = parameters.given();
    int[] uses = new int[parameters.size()];
    for (Channel channel : unframed) {
      for (Leaf leaf : channel.curve.leaves()) {
        for (int k : leaf.places) {
          uses[k]++;
        }
      }
    }
    List<Curve> curves = new ArrayList<>();
    for (Channel channel : unframed) {
      curves.add(
          channel.curve.withLeaves(
              leaf -> framed(leaf, channel.axes.get(0), parameters, given, uses)));
      channels.add(channel.with(curves.get(curves.size() - 1)));
    }
    curve = new Sum(curves);
    readers = new Leaf[parameters.size()];
    indices = new int[parameters.size()];
    signed = new boolean[parameters.size()];
    fractions = new boolean[parameters.size()];
    for (Leaf leaf : curve.leaves()) {
      for (int k = 0; k < leaf.places.length; k++) {
        readers[leaf.places[k]] = leaf;
        indices[leaf.places[k]] = k;
        signed[leaf.places[k]] |= !leaf.shape.isEvenIn(k);
        fractions[leaf.places[k]] |=
            unframed.size() > 1
                && leaf.shape instanceof Formula
                && ((Formula) leaf.shape).isFraction(k);
      }
    }
  }

  /**
   * Joins channels whose curves read the named parameters at their places.
   *
   * @param shapesOnly whether every curve gets a free scale if it has none
   */
  public static Likelihood of(
      List<Channel> channels, List<String> names, ParameterSettings settings, boolean shapesOnly) {
    List<Curve> curves = new ArrayList<>();
    channels.forEach(channel -> curves.add(channel.curve));
    Interval[] domains = new Sum(curves).domains(names.size());
    for (Channel channel : channels) {
      for (int k : channel.positiveScales()) {
        domains[k] = Interval.of(0, Double.POSITIVE_INFINITY);
      }
    }
    Likelihood likelihood = new Likelihood(channels, new Parameters(names, domains, settings));
    likelihood.check();
    for (int c = 0; c < channels.size(); c++) {
      if ((shapesOnly || channels.get(c).statistic.is(Trait.SHAPE_ONLY))
          && !new StartValues(new Minimization(likelihood), c).hasFreeScale()) {
        List<Channel> scaled = new ArrayList<>(likelihood.unframed);
        scaled.set(
            c,
            channels.get(c).with(new Scaled(channels.get(c).curve, likelihood.parameters.size())));
        likelihood = new Likelihood(scaled, likelihood.parameters.withUnnamed());
        likelihood.check();
      }
    }
    return likelihood;
  }

  /** Returns this likelihood with more parameters fixed. That may change their shapes' frames. */
  public Likelihood holding(int[] places, double[] values) {
    ParameterSettings settings = parameters.settings;
    for (int j = 0; j < places.length; j++) {
      settings = settings.withFixed(parameters.names.get(places[j]), values[j]);
    }
    return new Likelihood(unframed, parameters.with(settings));
  }

  /**
   * Returns this likelihood with a parameter that is its own coordinate, so that it can be held at
   * any value.
   */
  public Likelihood keeping(int place) {
    return new Likelihood(unframed, parameters.keeping(place));
  }

  /**
   * Returns this likelihood with another statistic in all channels, to start at one of its points.
   */
  public Likelihood refitted(Statistic statistic, double[] point) {
    List<Channel> changed = new ArrayList<>(unframed);
    changed.replaceAll(
        channel -> new Channel(channel.name, channel.data, channel.curve, statistic, null));
    return new Likelihood(changed, parameters).startingAt(point);
  }

  /**
   * Returns this likelihood with its samples' missing ends open where the model at a point allows.
   */
  public Likelihood widened(double[] point) {
    return withEnds(point, SampleEnds::widened);
  }

  /** Returns this likelihood with an end closed that the fit at a point refutes, or else itself. */
  public Likelihood narrowed(double[] point) {
    return withEnds(point, SampleEnds::narrowed);
  }

  /**
   * Returns this likelihood with new errors for the points that came without, given each channel's
   * share of the minimum; itself if they stay.
   */
  public Likelihood rescattered(double[] shares) {
    List<Channel> changed = new ArrayList<>(unframed);
    for (int c = 0; c < shares.length; c++) {
      Channel channel = unframed.get(c);
      double before = channel.data.scatter();
      if (!Double.isNaN(before)) {
        Channel next =
            channel.withScatter(
                before * Math.sqrt(shares[c] * counted() / channel.counted() / ndf()));
        changed.set(c, Math.abs(next.data.scatter() / before - 1) > SAME_SCATTER ? next : channel);
      }
    }
    return changed.equals(unframed) ? this : new Likelihood(changed, parameters);
  }

  /** Returns this likelihood to start at one of its points. */
  public Likelihood startingAt(double[] point) {
    Likelihood other = new Likelihood(unframed, parameters);
    System.arraycopy(point, 0, other.given, 0, point.length);
    return other;
  }

  /** Returns the bins that count, plus the constraints, less the free parameters. */
  public int ndf() {
    return counted() + parameters.settings.constraints().size() - coordinates.size();
  }

  /** Returns what the constraints add to the statistic at a point. */
  public double penalty(double[] point) {
    return penalty(parameters, point);
  }

  /** Returns the same for any parameters. */
  public static double penalty(Parameters parameters, double[] point) {
    return Minimization.constraints(parameters, parameters.settings).stream()
        .mapToDouble(term -> term.evaluate(point))
        .sum();
  }

  /** Returns a point of the user's parameters in the frames. */
  public double[] toInternal(double[] external) {
    double[] point = external.clone();
    curve.leaves().forEach(leaf -> leaf.put(leaf.frame.toInternal(leaf.own(external)), point));
    return point;
  }

  /** Returns the derivatives of one of the user's parameters by the slots. */
  public double[] derivatives(double[] point, int place) {
    Leaf leaf = readers[place];
    if (leaf == null) {
      return Vectors.of(coordinates.size(), slot -> slot == coordinates.slot(place) ? 1 : 0);
    }
    double[] own = leaf.own(point);
    double[] derivatives = new double[coordinates.size()];
    for (int k = 0; k < own.length; k++) {
      int slot = coordinates.slot(leaf.places[k]);
      if (slot != Coordinates.HELD) {
        derivatives[slot] += leaf.frame.derivative(own, indices[place], k);
      }
    }
    return derivatives;
  }

  /** Tells whether a parameter's sign has no effect on its shapes. */
  public boolean isEvenIn(int place) {
    return readers[place] != null && !signed[place];
  }

  /**
   * Tells whether a parameter of several channels' fit stands in a formula as a fraction, as f does
   * in 1 - f.
   */
  boolean isFraction(int place) {
    return fractions[place];
  }

  /** Tells why there are no profile intervals, however well a fit goes. */
  public Optional<String> whyNoProfile() {
    return channels.stream()
        .map(Channel::whyNoProfile)
        .filter(Optional::isPresent)
        .findFirst()
        .orElse(Optional.empty());
  }

  /** Returns a free parameter in which a channel's curve is not linear, or -1 if there is none. */
  int nonlinearParameter(Channel channel) {
    for (Leaf leaf : channel.curve.leaves()) {
      for (int place : leaf.places) {
        if (!leaf.isLinearIn(
            k -> k <= place && coordinates.slot(k) != Coordinates.HELD, channel.data.cells)) {
          return place;
        }
      }
    }
    return -1;
  }

  private int counted() {
    int counted = 0;
    for (Channel channel : channels) {
      counted += channel.counted();
    }
    return counted;
  }

  private Likelihood withEnds(
      double[] point, BiFunction<SampleEnds, Function<Cells, double[][]>, SampleEnds> change) {
    List<Channel> changed = new ArrayList<>(unframed);
    for (int c = 0; c < channels.size(); c++) {
      Channel channel = channels.get(c);
      Observed data =
          channel.data.withEnds(ends -> change.apply(ends, cells -> events(channel, cells, point)));
      if (!data.equals(channel.data)) {
        changed.set(c, unframed.get(c).with(data));
      }
    }
    return changed.equals(unframed) ? this : new Likelihood(changed, parameters);
  }

  /** Returns the events that a channel expects in cells, then their derivatives by each slot. */
  private double[][] events(Channel channel, Cells cells, double[] point) {
    Expectation model = channel.curve.on(cells.times(i -> channel.data.eventsPerContent()));
    double[][] rows = new double[1 + coordinates.size()][];
    rows[0] = model.evaluate(point);
    System.arraycopy(
        model.jacobian().addRows(1, coordinates, Vectors.zeros(coordinates.size(), cells.size())),
        0,
        rows,
        1,
        coordinates.size());
    return rows;
  }

  /**
   * Frames a leaf, and moves its start values into the frame. One alone cannot be moved, so it
   * keeps its coordinate.
   */
  private static Leaf framed(
      Leaf leaf, Spectrum data, Parameters parameters, double[] given, int[] uses) {
    boolean complete = !Double.isNaN(Vectors.sum(leaf.own(given)));
    Leaf framed =
        leaf.framed(
            data,
            k ->
                uses[k] > 1 || (!complete && !Double.isNaN(given[k]))
                    ? Freedom.NONE
                    : parameters.freedom(k));
    if (complete) {
      framed.put(framed.frame.toInternal(framed.own(given)), given);
    }
    return framed;
  }

  private void check() {
    if (ndf() < 0) {
      throw new UnfittableException(
          "the model has "
              + Numbers.counted(coordinates.size(), "free parameter")
              + ", but the fit has only "
              + Numbers.counted(counted(), channels.get(0).data.size() == 0 ? "event" : "bin")
              + " to go by; fix some parameters, or widen the range");
    }
    for (Leaf leaf : curve.leaves()) {
      int width = leaf.place(Shape.Role.WIDTH);
      if (width >= 0 && leaf.place(Shape.Role.OTHER) < 0 && given[width] == 0) {
        throw new UnfittableException(
            "a peak with "
                + parameters.names.get(width)
                + " = 0 has no width; give a positive value");
      }
    }
    for (Channel channel : channels) {
      int nonlinear = channel.statistic.is(Trait.LINEAR) ? nonlinearParameter(channel) : -1;
      if (nonlinear >= 0) {
        throw new BadInputException(
            channel.statistic
                + " needs a linear model, and this one is not linear in "
                + parameters.names.get(nonlinear)
                + "; fix that parameter, or use iwls");
      }
      for (int k : channel.positiveScales()) {
        if (coordinates.lower(k) < 0 || given[k] < 0 || channel.curve instanceof Scaled) {
          throw new BadInputException(
              channel.statistic
                  + " needs "
                  + parameters.names.get(k)
                  + " to be a template's whole scale, and not negative; change its settings, or use bakercousins");
        }
      }
      if (!Double.isNaN(channel.data.scatter()) && (ndf() == 0 || channel.systematics != null)) {
        throw new UnfittableException(
            "the points have no errors, and "
                + (ndf() == 0 ? "no degree of freedom is left" : "a covariance leaves no way")
                + " to take them from their scatter; add errors");
      }
    }
  }
}
