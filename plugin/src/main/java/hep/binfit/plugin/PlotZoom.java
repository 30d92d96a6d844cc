package hep.binfit.plugin;

import hep.binfit.plugin.internal.AidaObjects;
import hep.binfit.plugin.internal.ShownRange;
import jas.hist.JASHist;
import jas.hist.JASHistAxis;
import jas.hist.JASHistData;
import java.awt.Component;
import java.awt.Container;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds how JAS3's plots are zoomed. */
final class PlotZoom {
  private PlotZoom() {}

  /** Returns the range of a plot of an object in some windows, of a visible one if there is one. */
  static ShownRange of(Object data, Component... windows) {
    return Stream.of(windows)
        .flatMap(PlotZoom::plotsIn)
        .filter(plot -> shows(plot, data))
        .min(Comparator.comparing(plot -> !plot.isShowing()))
        .map(plot -> of(plot.getXAxis()))
        .orElse(ShownRange.WHOLE);
  }

  /** Returns the range of the plot that holds an entry. No public method leads there. */
  static ShownRange around(JASHistData entry) throws ReflectiveOperationException {
    Field manager = JASHistData.class.getDeclaredField("parent");
    Method axis = manager.getType().getDeclaredMethod("getXAxis");
    manager.setAccessible(true);
    axis.setAccessible(true);
    return of((JASHistAxis) axis.invoke(manager.get(entry)));
  }

  private static ShownRange of(JASHistAxis axis) {
    return axis.getRangeAutomatic() || axis.getAxisType() == JASHistAxis.STRING
        ? ShownRange.WHOLE
        : ShownRange.of(axis.getMin(), axis.getMax());
  }

  private static Stream<JASHist> plotsIn(Component part) {
    if (part instanceof JASHist) {
      return Stream.of((JASHist) part);
    }
    return part instanceof Container
        ? Stream.of(((Container) part).getComponents()).flatMap(PlotZoom::plotsIn)
        : Stream.empty();
  }

  private static boolean shows(JASHist plot, Object data) {
    return Collections.list(plot.getDataSources()).stream()
        .map(entry -> AidaObjects.findBehind(((JASHistData) entry).getDataSource()))
        .anyMatch(Optional.of(data)::equals);
  }
}
