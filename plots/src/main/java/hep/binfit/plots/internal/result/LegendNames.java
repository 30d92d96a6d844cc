package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.text.Label;
import java.util.List;

/** The components or samples on a page. Their order gives their colours and their given names. */
final class LegendNames {
  private final List<String> all;
  private final PlotSettings settings;

  LegendNames(List<String> all, PlotSettings settings) {
    this.all = all;
    this.settings = settings;
  }

  int place(String component) {
    return all.indexOf(component);
  }

  Label of(String component) {
    return settings.name(place(component), component);
  }
}
