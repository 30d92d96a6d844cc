package hep.binfit.stats.internal.mixture;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Interval;
import hep.binfit.stats.fit.ParameterSettings;
import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.curve.FreeScale;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.curve.Sum;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.param.Freedom;
import hep.binfit.stats.internal.param.Parameters;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.search.Scan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The parameters of all models in one vector, checked against the settings. Shared and tied ones
 * have one place. Immutable.
 */
public final class MixtureParameters {
  public final Component nullModel;
  public final Component alternative;
  public final @Nullable Component background;
  public final Scan scan;

  /** The scanned parameter's place. */
  public final int scanned;

  /** The place of the background's share, or -1. */
  public final int fraction;

  public final List<String> names;
  public final Parameters parameters;

  /** Fixed and start values, and NaN where there is neither. */
  public final double[] given;

  private final int[] uses;

  public MixtureParameters(
      Hypotheses hypotheses, ParameterSettings settings, Scan scan, Observations data) {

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
    if (!settings.constraints().isEmpty()) {
      throw new BadInputException(
          "a search takes no Gaussian constraint; fix or limit "
              + String.join(", ", settings.constraints().keySet())
              + " instead");
    }
    List<Curve> curves = new ArrayList<>();
    for (int m = 0; m < byModel.size(); m++) {
      List<String> own = byModel.get(m);
      curves.add(ModelAccess.of(hypotheses.model(m)).curve(k -> names.indexOf(own.get(k))));
    }
    Interval share = settings.limits().getOrDefault(Hypotheses.FRACTION, Interval.ALL);
    parameters =
        new Parameters(
            names,
            new Sum(curves).domains(names.size()),
            fraction < 0
                ? settings
                : settings.withLimit(
                    Hypotheses.FRACTION, Math.max(0, share.lower()), Math.min(1, share.upper())));
    uses = new int[names.size()];
    byModel.forEach(own -> own.forEach(name -> uses[place(name)]++));
    scanned = place(scan.parameter());
    given = parameters.given();
    given[scanned] = scan.value(scan.size() / 2);
    nullModel = component(hypotheses, hypotheses.nullIndex(), data);
    alternative = component(hypotheses, hypotheses.alternativeIndex(), data);
    background = fraction < 0 ? null : component(hypotheses, Hypotheses.BACKGROUND, data);
    checkScanned();
  }

  /** Returns the place of a parameter, or of the one that it is tied to. */
  int place(String name) {
    return parameters.leader(parameters.place(name));
  }

  /** Returns the models that are there under the null. */
  public List<Component> nullComponents() {
    return background == null ? Arrays.asList(nullModel) : Arrays.asList(nullModel, background);
  }

  /** Tells whether the likelihood under the null depends on a parameter. */
  public boolean isInNull(int place) {
    return place == fraction
        || nullModel.has(place)
        || (background != null && background.has(place));
  }

  /** Tells whether a parameter stands in more than one place of the models. */
  boolean isShared(int place) {
    return uses[place] > 1;
  }

  /** Tells whether the alternative changes with a fitted parameter. */
  public boolean movesAlternative() {
    return Arrays.stream(alternative.places)
        .anyMatch(place -> isInNull(place) && !parameters.isFixed(place));
  }

  /** Returns the fitted parameters, given those that only set a scale. */
  public Coordinates coordinates(Set<Integer> scales) {
    return parameters.coordinates().holding(k -> !isInNull(k) || scales.contains(k));
  }

  /**
   * Returns the fitted parameter that carries a model's scale, or -1. Holding it leaves all shapes
   * within reach.
   */
  public int scaleOf(Component component, double[] point, Cells cells) {
    FreeScale scale = new FreeScale(component.curve.on(cells), point);
    for (int place : component.places) {
      if (!parameters.isFixed(place) && scale.isPure(place)) {
        if (isShared(place)) {
          throw new BadInputException(
              names.get(place)
                  + " is the scale of "
                  + component.description
                  + ", which a search drops; do not share it");
        }
        return place;
      }
    }
    return scale.carrier(
        parameters.coordinates().holding(k -> !component.has(k) || isShared(k)), FreeScale.EXACT);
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
    List<String> own = hypotheses.names().get(index);
    List<Shape> shapes = ModelAccess.shapesOf(model);
    // The alternative's one unset parameter is held at 1, so no frame may change what that means.
    Freedom unset =
        index != hypotheses.alternativeIndex()
            ? Freedom.ANY
            : shapes.size() == 1 ? Freedom.RESCALE : Freedom.NONE;
    IntFunction<Freedom> freedom =
        k ->
            Double.isNaN(given[k]) && !isShared(k) && parameters.freedom(k) == Freedom.ANY
                ? unset
                : Freedom.NONE;
    Spectrum spectrum = data.spectra().get(0);
    return new Component(
        hypotheses.describe(index),
        ModelAccess.of(model)
            .normalisedOver(() -> Collections.singletonList(data.tiles))
            .curve(k -> place(own.get(k)))
            .withLeaves(leaf -> leaf.framed(spectrum, freedom)));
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
    if (parameters.isFixed(scanned)) {
      throw new BadInputException(scan.parameter() + " is both fixed and scanned; choose one");
    }
    if (fraction >= 0 && parameters.isFixed(fraction) && given[fraction] == 1) {
      throw new BadInputException(
          Hypotheses.FRACTION + " = 1 leaves no events to the two models; fix it below 1");
    }
  }
}
