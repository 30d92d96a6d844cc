package hep.binfit.plugin;

import hep.aida.IAnalysisFactory;
import hep.aida.IBaseStyle;
import hep.aida.IDataStyle;
import hep.aida.IPlotter;
import hep.aida.IPlotterFactory;
import hep.aida.IPlotterRegion;
import hep.aida.IPlotterStyle;
import hep.binfit.aida.Binfit;
import hep.binfit.plots.internal.figure.Pen;
import hep.binfit.plugin.internal.Drawing;
import hep.binfit.plugin.internal.Drawing.PointSet;
import hep.binfit.plugin.internal.Drawing.Role;
import hep.binfit.plugin.internal.Words;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dialog's page among JAS3's plots, drawn anew for each result. */
final class PlotPage {
  private static final double UPPER_SHARE = 0.72;
  private static final double THICKNESS_PER_POINT = 1.5;

  private final String name;
  private @Nullable IPlotter page;

  PlotPage(String name) {
    this.name = name;
  }

  void draw(Drawing drawing) {
    IPlotterFactory factory = IAnalysisFactory.create().createPlotterFactory();
    if (page == null) {
      page = factory.create(name);
    }
    page.destroyRegions();
    page.show();
    IPlotterRegion upper = region(page, 0, UPPER_SHARE, drawing.logX, "", drawing.yLabel);
    // The data lead the legend. Then what is drawn last lies on top, which should be the fit.
    List<PointSet> ordered = new ArrayList<>(drawing.series);
    Collections.reverse(ordered);
    ordered.sort(Comparator.comparing(set -> set.role));
    for (PointSet set : ordered) {
      plot(upper, set.label, set.points, style(factory, set.role, set.pen));
    }
    upper.setTitle(drawing.title);
    upper.setXLimits(drawing.extent.lower(), drawing.extent.upper());
    upper.setYLimits(drawing.heights.lower(), drawing.heights.upper());

    IPlotterRegion lower =
        region(page, UPPER_SHARE, 1, drawing.logX, drawing.xLabel, drawing.pullLabel);
    show(lower.style().titleStyle(), false);
    show(lower.style().legendBoxStyle(), false);
    double[] ends = {drawing.extent.lower(), drawing.extent.upper()};
    plot(
        lower,
        "zero",
        Points.of(ends, new double[2], new double[2]),
        style(factory, Role.CURVE, Pen.RULE));
    plot(lower, "pulls", drawing.pulls, style(factory, Role.DATA, Pen.PULL));
    lower.setXLimits(ends[0], ends[1]);
    lower.setYLimits(-drawing.pullLimit, drawing.pullLimit);
  }

  private static IPlotterRegion region(
      IPlotter page, double top, double bottom, boolean logX, String x, String y) {
    IPlotterRegion region = page.createRegion(0, top, 1, bottom - top);
    show(region.style().statisticsBoxStyle(), false);
    region.style().xAxisStyle().setParameter("label", Words.plain(x));
    region.style().xAxisStyle().setParameter("scale", logX ? "logarithmic" : "linear");
    region.style().yAxisStyle().setParameter("label", Words.plain(y));
    return region;
  }

  private static void plot(
      IPlotterRegion region, String label, Points points, IPlotterStyle style) {
    if (points.size() > 0) {
      String text = Words.plain(label);
      region.plot(Binfit.toAida(text.replace('/', ' '), points.withTitles(Titles.of(text))), style);
    }
  }

  private static IPlotterStyle style(IPlotterFactory factory, Role role, Pen pen) {
    IPlotterStyle style = factory.createPlotterStyle();
    IDataStyle data = style.dataStyle();
    Color colour = pen.color;
    for (IBaseStyle part :
        Arrays.asList(data.markerStyle(), data.errorBarStyle(), data.outlineStyle())) {
      part.setParameter(
          "color", colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue());
    }
    show(data.markerStyle(), role == Role.DATA);
    show(data.errorBarStyle(), role != Role.CURVE);
    show(data.outlineStyle(), role == Role.CURVE);
    data.outlineStyle()
        .setParameter(
            "thickness",
            String.valueOf(Math.round(THICKNESS_PER_POINT * pen.stroke().getLineWidth())));
    data.outlineStyle()
        .setParameter("type", pen.stroke().getDashArray() == null ? "solid" : "dashed");
    data.markerStyle().setParameter("shape", pen.hollow ? "circle" : "dot");
    data.markerStyle().setParameter("size", "6");
    data.errorBarStyle().setParameter("errorBarDecoration", "0");
    return style;
  }

  private static void show(IBaseStyle part, boolean visible) {
    part.setParameter("isVisible", String.valueOf(visible));
  }
}
