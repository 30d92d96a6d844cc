package hep.binfit.plugin;

import hep.aida.IAnalysisFactory;
import hep.aida.IBaseStyle;
import hep.aida.IDataStyle;
import hep.aida.IPlotter;
import hep.aida.IPlotterFactory;
import hep.aida.IPlotterRegion;
import hep.aida.IPlotterStyle;
import hep.binfit.aida.Binfit;
import hep.binfit.plugin.internal.Drawing;
import hep.binfit.plugin.internal.Drawing.Role;
import hep.binfit.plugin.internal.Drawing.Series;
import hep.binfit.plugin.internal.Words;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Titles;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A dialog's page among JAS3's plots, drawn anew for each result. */
final class PlotPage {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final String BLUE = "0,114,178";

  private static final String[] OTHERS = {"213,94,0", "0,158,115", "204,121,167", "230,159,0"};
  private static final double UPPER_SHARE = 0.72;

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
    IPlotterRegion upper = region(page, 0, UPPER_SHARE, "", drawing.yLabel);
    int others = 0;
    for (Series series : drawing.series) {
      String colour =
          series.role == Role.DATA
              ? "black"
              : series.role == Role.CURVE ? BLUE : OTHERS[others++ % OTHERS.length];
      plot(upper, series.label, series.points, style(factory, series.role, colour));
    }
    upper.setTitle(drawing.title);
    upper.setXLimits(drawing.extent.lower(), drawing.extent.upper());
    upper.setYLimits(drawing.heights().lower(), drawing.heights().upper());

    IPlotterRegion lower = region(page, UPPER_SHARE, 1, drawing.xLabel, "pull");
    show(lower.style().titleStyle(), false);
    show(lower.style().legendBoxStyle(), false);
    double[] ends = {drawing.extent.lower(), drawing.extent.upper()};
    plot(
        lower,
        "zero",
        Points.of(ends, new double[2], new double[2]),
        style(factory, Role.CURVE, BLUE));
    IPlotterStyle dots = style(factory, Role.DATA, "black");
    show(dots.dataStyle().errorBarStyle(), false);
    plot(lower, "pulls", drawing.pulls, dots);
    lower.setXLimits(ends[0], ends[1]);
    lower.setYLimits(-drawing.pullLimit(), drawing.pullLimit());
  }

  private static IPlotterRegion region(
      IPlotter page, double top, double bottom, String x, String y) {
    IPlotterRegion region = page.createRegion(0, top, 1, bottom - top);
    show(region.style().statisticsBoxStyle(), false);
    region.style().xAxisStyle().setParameter("label", Words.plain(x));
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

  private static IPlotterStyle style(IPlotterFactory factory, Role role, String colour) {
    IPlotterStyle style = factory.createPlotterStyle();
    IDataStyle data = style.dataStyle();
    boolean line = role == Role.CURVE || role == Role.COMPONENT;
    for (IBaseStyle part :
        Arrays.asList(data.markerStyle(), data.errorBarStyle(), data.outlineStyle())) {
      part.setParameter("color", colour);
      show(part, !line);
    }
    show(data.outlineStyle(), line);
    data.outlineStyle().setParameter("thickness", role == Role.CURVE ? "4" : "3");
    data.outlineStyle().setParameter("type", role == Role.CURVE ? "solid" : "dashed");
    data.markerStyle().setParameter("shape", role == Role.DATA ? "dot" : "box");
    data.markerStyle().setParameter("size", "6");
    data.errorBarStyle().setParameter("errorBarDecoration", "0");
    return style;
  }

  private static void show(IBaseStyle part, boolean visible) {
    part.setParameter("isVisible", String.valueOf(visible));
  }
}
