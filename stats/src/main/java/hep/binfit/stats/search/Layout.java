package hep.binfit.stats.search;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Frame;
import hep.binfit.stats.internal.shape.Freedom;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of all models in one vector, checked against the settings. Shared and tied ones
 * have one place. Immutable.
 */
final class Layout {
  final Component nullModel;
  final Component alternative;
  final @Nullable Component background;
  final Scan scan;

  /** The scanned parameter's place. */
  final int scanned;

  /** The place of the background's share, or -1. */
  final int fraction;

  final List<String> names;
  final double[] lower;
  final double[] upper;

  /** Fixed and start values, and NaN where there is neither. */
  final double[] given;

  final boolean[] fixed;
  private final ParameterSettings settings;
  private final int[] uses;

  Layout(Hypotheses hypotheses, ParameterSettings settings, Scan scan, Observations data) {
    this.settings = settings;
    this.scan = scan;
    List<List<String>> byModel = hypotheses.names();
    names =
        byModel.stream()
            .flatMap(List::stream)
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    fraction = hypotheses.hasBackground() ? names.size() : -1;
    if (fraction >= 0) {
      names.add(Hypotheses.FRACTION);
    }
    uses = new int[names.size()];
    byModel.forEach(own -> own.forEach(name -> uses[place(name)]++));
    lower = filled(Double.NEGATIVE_INFINITY);
    upper = filled(Double.POSITIVE_INFINITY);
    given = filled(Double.NaN);
    fixed = new boolean[names.size()];
    scanned = place(scan.parameter());
    applySettings();
    nullModel = component(hypotheses, hypotheses.nullIndex(), data);
    alternative = component(hypotheses, hypotheses.alternativeIndex(), data);
    background = fraction < 0 ? null : component(hypotheses, Hypotheses.BACKGROUND, data);
    checkScanned();
  }

  /** Returns the place of a parameter, or of the one that it is tied to. */
  int place(String name) {
    String leader = name;
    for (int hops = 0; settings.ties().containsKey(leader); hops++) {
      if (hops > names.size()) {
        throw new BadInputException("the ties of " + name + " form a circle; leave one out");
      }
      leader = settings.ties().get(leader);
    }
    for (String each : Arrays.asList(name, leader)) {
      if (!names.contains(each)) {
        throw Spelling.unknown("parameter", each, names);
      }
    }
    return names.indexOf(leader);
  }

  /** Returns the models that are there under the null. */
  List<Component> nullComponents() {
    return background == null ? Arrays.asList(nullModel) : Arrays.asList(nullModel, background);
  }

  /** Tells whether the likelihood under the null depends on a parameter. */
  boolean isInNull(int place) {
    return place == fraction
        || nullModel.has(place)
        || (background != null && background.has(place));
  }

  /** Tells whether a parameter stands in more than one place of the models. */
  boolean isShared(int place) {
    return uses[place] > 1;
  }

  /** Tells whether the alternative changes with a fitted parameter. */
  boolean movesAlternative() {
    return Arrays.stream(alternative.places).anyMatch(place -> isInNull(place) && !fixed[place]);
  }

  /** Returns the fitted parameters, given those that only set a scale. */
  Coordinates coordinates(Set<Integer> scales) {
    int[] groups = new int[names.size()];
    Arrays.setAll(
        groups, k -> isInNull(k) && !fixed[k] && !scales.contains(k) ? k : Coordinates.HELD);
    return new Coordinates(groups, lower, upper);
  }

  private void applySettings() {
    settings.names().forEach(this::place);
    if (!settings.constraints().isEmpty()) {
      throw new BadInputException(
          "a search takes no Gaussian constraint; fix or limit "
              + String.join(", ", settings.constraints().keySet())
              + " instead");
    }
    if (fraction >= 0) {
      lower[fraction] = 0;
      upper[fraction] = 1;
    }
    settings.limits().forEach(this::limit);
    settings.starts().forEach((name, value) -> given[place(name)] = value);
    settings.fixed().forEach((name, value) -> given[place(name)] = value);
    settings.fixed().keySet().forEach(name -> fixed[place(name)] = true);
    given[scanned] = scan.value(scan.size() / 2);
    for (int k = 0; k < given.length; k++) {
      if (k != scanned && (given[k] < lower[k] || given[k] > upper[k])) {
        throw new BadInputException(
            names.get(k)
                + " is "
                + (fixed[k] ? "fixed" : "started")
                + " at "
                + Numbers.text(given[k])
                + ", which is not within "
                + Interval.of(lower[k], upper[k])
                + "; change the value or the limits");
      }
    }
  }

  private void limit(String name, Interval limits) {
    int k = place(name);
    lower[k] = Math.max(lower[k], limits.lower());
    upper[k] = Math.min(upper[k], limits.upper());
    if (!(lower[k] < upper[k])) {
      throw new BadInputException("the limits of " + name + " leave it no room; widen them");
    }
  }

  private Component component(Hypotheses hypotheses, int index, Observations data) {
    Model model = hypotheses.model(index).spanning(data.span.lower(), data.span.upper());
    if (model.dimension() > data.tiles.dimension()) {
      throw new BadInputException(
          hypotheses.describe(index)
              + " has "
              + model.dimension()
              + " coordinates, but the data have "
              + data.tiles.dimension()
              + "; use a model of fewer");
    }
    int[] places = hypotheses.names().get(index).stream().mapToInt(this::place).toArray();
    List<Shape> shapes = ModelAccess.shapesOf(model);
    // The alternative's one unset parameter is held at 1, so no frame may change what that means.
    Freedom unset =
        index != hypotheses.alternativeIndex()
            ? Freedom.ANY
            : shapes.size() == 1 ? Freedom.RESCALE : Freedom.NONE;
    Spectrum spectrum = data.spectra().get(0);
    List<Frame> frames = new ArrayList<>();
    int next = 0;
    for (Shape shape : shapes) {
      Freedom[] freedoms = new Freedom[shape.parameters().size()];
      for (int k = 0; k < freedoms.length; k++) {
        freedoms[k] = isUnset(places[next++]) ? unset : Freedom.NONE;
      }
      frames.add(shape.framed(spectrum, freedoms));
    }
    return new Component(hypotheses.describe(index), frames, places);
  }

  private boolean isUnset(int k) {
    return Double.isNaN(given[k])
        && !isShared(k)
        && Double.isInfinite(lower[k])
        && Double.isInfinite(upper[k]);
  }

  private void checkScanned() {
    if (isInNull(scanned)) {
      List<String> own =
          Arrays.stream(alternative.places)
              .filter(k -> !isInNull(k))
              .mapToObj(names::get)
              .collect(Collectors.toList());
      throw new BadInputException(
          scan.parameter()
              + " is there under the null too, so it cannot be scanned; scan a parameter that only "
              + alternative.description
              + " has: "
              + (own.isEmpty() ? "there is none" : String.join(", ", own)));
    }
    if (fixed[scanned]) {
      throw new BadInputException(scan.parameter() + " is both fixed and scanned; choose one");
    }
    if (fraction >= 0 && fixed[fraction] && given[fraction] == 1) {
      throw new BadInputException(
          Hypotheses.FRACTION + " = 1 leaves no events to the two models; fix it below 1");
    }
  }

  private double[] filled(double value) {
    double[] array = new double[names.size()];
    Arrays.fill(array, value);
    return array;
  }
}
