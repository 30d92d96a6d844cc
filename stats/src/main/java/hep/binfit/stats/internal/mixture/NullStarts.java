package hep.binfit.stats.internal.mixture;

import hep.binfit.stats.internal.cost.BakerCousins;
import hep.binfit.stats.internal.curve.Curve;
import hep.binfit.stats.internal.curve.Scaled;
import hep.binfit.stats.internal.curve.Sum;
import hep.binfit.stats.internal.param.Coordinates;
import hep.binfit.stats.internal.solve.CellTerm;
import hep.binfit.stats.internal.solve.Objective;
import hep.binfit.stats.internal.start.StartProblem;
import hep.binfit.stats.internal.start.StartSearch;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Start values for the fit under the null, found as those of an ordinary fit are. */
public final class NullStarts {
  private final MixtureParameters models;
  private final Observations data;

  public NullStarts(MixtureParameters models, Observations data) {
    this.models = models;
    this.data = data;
  }

  /** Returns points to start from: each model fitted alone, and with a background their sum. */
  public List<double[]> find() {
    double[] alone = models.given.clone();
    for (Component component : models.nullComponents()) {
      double[] own = search(Arrays.asList(component), alone, false);
      boolean hasScale = models.scaleOf(component, own, data.cells) >= 0;
      alone = hasScale ? own : search(Arrays.asList(component), alone, true);
    }
    Component background = models.background;
    if (background == null) {
      return Collections.singletonList(alone);
    }
    double[] together = search(models.nullComponents(), models.given, false);
    double behind = background.at(together, data).area();
    setFraction(together, behind / (behind + models.nullModel.at(together, data).area()));
    setFraction(alone, 0.5);
    return Arrays.asList(together, alone);
  }

  private void setFraction(double[] point, double share) {
    if (Double.isNaN(point[models.fraction])) {
      point[models.fraction] = share > 0 && share < 1 ? share : 0.5;
    }
  }

  /** Fills in the models' missing values. If rescaled, a free factor multiplies their sum. */
  private double[] search(List<Component> components, double[] known, boolean rescaled) {
    IntPredicate isOwn = k -> components.stream().anyMatch(component -> component.has(k));
    if (IntStream.range(0, known.length).filter(isOwn).noneMatch(k -> Double.isNaN(known[k]))) {
      return known.clone();
    }
    Curve sum =
        new Sum(components.stream().map(component -> component.curve).collect(Collectors.toList()));
    Curve curve = rescaled ? new Scaled(sum, known.length) : sum;
    CellTerm term = new CellTerm(curve.on(data.cells), new BakerCousins(data.counts));
    Coordinates free =
        models
            .parameters
            .withUnnamed()
            .coordinates()
            .holding(k -> k == known.length ? !rescaled : !isOwn.test(k));
    double[] given = Arrays.copyOf(known, known.length + 1);
    given[known.length] = Double.NaN;
    double[] found =
        new StartSearch(
                new StartProblem(
                    curve,
                    data.spectra(),
                    new Objective(Collections.singletonList(term), free),
                    term,
                    given))
            .find();
    return IntStream.range(0, known.length)
        .mapToDouble(k -> isOwn.test(k) ? found[k] : known[k])
        .toArray();
  }
}
