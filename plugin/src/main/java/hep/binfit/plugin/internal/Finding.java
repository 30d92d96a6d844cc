package hep.binfit.plugin.internal;

import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.result.PlotSettings;
import java.util.function.Function;

/** What a dialog's button brings back. */
public final class Finding {
  public final Report report;
  public final Figure figure;
  public final Figure logFigure;

  Finding(Report report, PlotSettings settings, Function<PlotSettings, Figure> plot) {
    this.report = report;
    figure = plot.apply(settings);
    logFigure = plot.apply(settings.withLogScale());
  }
}
