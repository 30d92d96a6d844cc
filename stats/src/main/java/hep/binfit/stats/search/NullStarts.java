package hep.binfit.stats.search;

import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.curve.Expectation;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.start.StartProblem;
import hep.binfit.stats.internal.start.StartSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Start values for the fit under the null, found as those of an ordinary fit are. */
final class NullStarts {
  private final Layout layout;
  private final Observations data;

  NullStarts(Layout layout, Observations data) {
    this.layout = layout;
    this.data = data;
  }

  /** Returns points to start from: each model fitted alone, and with a background their sum. */
  List<double[]> find() {
    double[] alone = layout.given.clone();
    for (Component component : layout.nullComponents()) {
      double[] own = search(Arrays.asList(component), alone, false);
      boolean hasScale = Scales.ofFitted(layout, component, own, data.cells) >= 0;
      alone = hasScale ? own : search(Arrays.asList(component), alone, true);
    }
    Component background = layout.background;
    if (background == null) {
      return Collections.singletonList(alone);
    }
    double[] together = search(layout.nullComponents(), layout.given, false);
    double behind = background.area(together, data);
    setFraction(together, behind / (behind + layout.nullModel.area(together, data)));
    setFraction(alone, 0.5);
    return Arrays.asList(together, alone);
  }

  private void setFraction(double[] point, double share) {
    if (Double.isNaN(point[layout.fraction])) {
      point[layout.fraction] = share > 0 && share < 1 ? share : 0.5;
    }
  }

  /** Fills in the models' missing values. If rescaled, a free factor multiplies their sum. */
  private double[] search(List<Component> components, double[] known, boolean rescaled) {
    List<Shape> shapes = new ArrayList<>();
    components.forEach(component -> shapes.addAll(component.shapes));
    int[] places =
        components.stream().flatMapToInt(component -> Arrays.stream(component.places)).toArray();
    if (Arrays.stream(places).noneMatch(place -> Double.isNaN(known[place]))) {
      return known.clone();
    }
    int size = places.length + (rescaled ? 1 : 0);
    int[] groups = new int[size];
    Arrays.setAll(groups, k -> k < places.length ? group(places, k) : k);
    double[] lower = gathered(layout.lower, places, size, Double.NEGATIVE_INFINITY);
    double[] upper = gathered(layout.upper, places, size, Double.POSITIVE_INFINITY);
    CellTerm term =
        new CellTerm(new Expectation(shapes, data.cells, rescaled), new BakerCousins(data.counts));
    Objective objective =
        new Objective(Collections.singletonList(term), new Coordinates(groups, lower, upper));
    double[] given = gathered(known, places, size, Double.NaN);
    double[] found =
        new StartSearch(new StartProblem(shapes, data.spectra(), objective, term, given)).find();
    double[] point = known.clone();
    for (int k = 0; k < places.length; k++) {
      point[places[k]] = found[k];
    }
    return point;
  }

  private int group(int[] places, int k) {
    int first = 0;
    while (places[first] != places[k]) {
      first++;
    }
    return layout.fixed[places[k]] ? Coordinates.HELD : first;
  }

  private static double[] gathered(double[] all, int[] places, int size, double ofScale) {
    double[] own = new double[size];
    Arrays.setAll(own, k -> k < places.length ? all[places[k]] : ofScale);
    return own;
  }
}
