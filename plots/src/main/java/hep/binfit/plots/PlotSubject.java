package hep.binfit.plots;

import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.result.PlotSettings;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.fit.FitResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A result, with what can be set in its plot. Only the method that makes it changes it. */
final class PlotSubject {
  final Object result;
  final Function<PlotSettings, Figure> figure;

  /** How many axes take a title. */
  int axes = 2;

  /** The entries of the legend that take a name. */
  List<String> entries = Collections.emptyList();

  /** The fits that take a window. */
  List<FitResult> fits = Collections.emptyList();

  /** The data that may have been blinded. */
  final List<Data> data = new ArrayList<>();

  PlotSubject(Object result, Function<PlotSettings, Figure> figure) {
    this.result = result;
    this.figure = figure;
  }

  PlotSubject withAxes(int count) {
    axes = count;
    return this;
  }

  PlotSubject withEntries(List<String> names) {
    entries = names;
    return this;
  }

  PlotSubject withFits(List<FitResult> sets) {
    fits = sets;
    sets.forEach(set -> withData(set.data()));
    return this;
  }

  PlotSubject withData(Data drawn) {
    if (drawn.dimension() > 2) {
      throw new BadInputException(
          "a plot shows one or two dimensions, and the data have "
              + drawn.dimension()
              + "; project them, or look at the numbers of each bin");
    }
    data.add(drawn);
    return withAxes(Math.max(axes, drawn.dimension() + 1));
  }
}
