package hep.binfit.plots.internal.figure;

import hep.binfit.plots.internal.text.Label;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A frame with two axes and the series in it. Immutable. */
public final class Chart {
  public final Scale x;
  public final Scale y;
  public final List<Series> series;
  public final Label heading;
  public final @Nullable ColorMap map;

  /** Values of y that get a line across the frame, each with a name beside its end. */
  public final SortedMap<Double, String> levels;

  private Chart(
      Scale x,
      Scale y,
      List<Series> series,
      Label heading,
      @Nullable ColorMap map,
      SortedMap<Double, String> levels) {
    this.x = x;
    this.y = y;
    this.series = series;
    this.heading = heading;
    this.map = map;
    this.levels = levels;
  }

  /** Returns an empty chart with linear axes. Their titles may hold ROOT's or LaTeX's markup. */
  public static Chart of(String xTitle, String yTitle) {
    return of(Scale.titled(xTitle), Scale.titled(yTitle));
  }

  public static Chart of(Scale x, Scale y) {
    return new Chart(x, y, Collections.emptyList(), Label.EMPTY, null, new TreeMap<>());
  }

  /** Returns the chart with one more series. */
  public Chart with(Series added) {
    List<Series> all = new ArrayList<>(series);
    all.add(added.pen == null ? added.withStyle(series.size()) : added);
    return new Chart(x, y, all, heading, map, levels);
  }

  /** Returns the chart with a line of text above its frame. */
  public Chart withHeading(String text) {
    return withHeading(Label.marked(text));
  }

  public Chart withHeading(Label text) {
    return new Chart(x, y, series, text, map, levels);
  }

  /** Returns the chart with a logarithmic x axis. */
  public Chart withLogX() {
    return new Chart(x.withLog(true), y, series, heading, map, levels);
  }

  /** Returns the chart with a logarithmic y axis. */
  public Chart withLogY() {
    return new Chart(x, y.withLog(true), series, heading, map, levels);
  }

  /** Returns the chart with these ends of the y axis. By default it holds every series. */
  public Chart withYRange(double lower, double upper) {
    return new Chart(x, y.between(lower, upper), series, heading, map, levels);
  }

  public Chart withY(Scale up) {
    return new Chart(x, up, series, heading, map, levels);
  }

  public Chart withMap(ColorMap cells) {
    return new Chart(x, y, series, heading, cells, levels);
  }

  public Chart withLevels(SortedMap<Double, String> named) {
    return new Chart(x, y, series, heading, map, named);
  }

  /** Returns the chart with the ends of both axes settled. */
  public Chart framed() {
    return new Chart(
        x.holding(series, s -> s.x), y.holding(series, s -> s.y), series, heading, map, levels);
  }
}
