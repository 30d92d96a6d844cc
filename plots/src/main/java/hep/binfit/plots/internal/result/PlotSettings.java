package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.toys.ToyPValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What a figure depends on besides its result. No method changes an instance once it is made. */
public final class PlotSettings {
  public static final PlotSettings DEFAULTS = new PlotSettings();

  boolean log;
  boolean profile;
  boolean unrolled;
  boolean results = true;
  boolean pulls = true;
  Optional<ToyPValue> toys = Optional.empty();

  /** Gives the part of some data's x axis that is blinded, or {@code Range.ALL} for none. */
  Function<Data, Range> blinded = data -> Range.ALL;

  private Optional<String> title = Optional.empty();
  private final Map<Integer, String> axes = new HashMap<>();
  private final Map<Integer, String> names = new HashMap<>();
  private List<Range> windows = Collections.emptyList();
  private List<String> panels = Collections.emptyList();

  private PlotSettings() {}

  public PlotSettings withLogScale() {
    return changed(copy -> copy.log = true);
  }

  public PlotSettings withProfileErrors() {
    return changed(copy -> copy.profile = true);
  }

  /** Lays data of several dimensions out by bin number, for those of which no map can be drawn. */
  public PlotSettings withUnrolledBins() {
    return changed(copy -> copy.unrolled = true);
  }

  public PlotSettings withToys(ToyPValue pValue) {
    return changed(copy -> copy.toys = Optional.of(pValue));
  }

  public PlotSettings withTitle(String text) {
    return changed(copy -> copy.title = Optional.of(text));
  }

  /** Titles a coordinate, counted from 0. The one after the last is the contents. */
  public PlotSettings withAxisTitle(int axis, String text) {
    return changed(copy -> copy.axes.put(axis, text));
  }

  /** Names the entries of the legend, in order. An empty name changes nothing. */
  public PlotSettings withNames(String... given) {
    return changed(
        copy ->
            IntStream.range(0, given.length)
                .filter(i -> !given[i].isEmpty())
                .forEach(i -> copy.names.put(i, given[i])));
  }

  /** Marks a window in each data set; {@code Range.ALL} is none. */
  public PlotSettings withWindows(List<Range> bySet) {
    return changed(copy -> copy.windows = new ArrayList<>(bySet));
  }

  public PlotSettings withBlinded(Function<Data, Range> part) {
    return changed(copy -> copy.blinded = part);
  }

  public PlotSettings withPanels(String... titles) {
    return changed(copy -> copy.panels = Arrays.asList(titles.clone()));
  }

  public PlotSettings withoutResults() {
    return changed(copy -> copy.results = false);
  }

  public PlotSettings withoutPulls() {
    return changed(copy -> copy.pulls = false);
  }

  /** Returns a figure without the parts that are to be left out. */
  public Figure trimmed(Figure whole) {
    Figure figure = results ? whole : whole.withoutNotes();
    return pulls ? figure : figure.withoutPulls();
  }

  /** Returns the title that was given for a data set's panel. */
  Optional<String> panel(int set) {
    return Optional.of(set < panels.size() ? panels.get(set) : "").filter(text -> !text.isEmpty());
  }

  /** Returns data under the titles that were given, and otherwise their own. */
  Data titled(Data data) {
    Titles own = data.titles();
    return data.withTitles(
        Titles.of(
            title.orElse(own.title()),
            IntStream.rangeClosed(0, data.dimension())
                .mapToObj(axis -> axes.getOrDefault(axis, own.axis(axis)))
                .toArray(String[]::new)));
  }

  public boolean hasTitle() {
    return title.isPresent();
  }

  /** Returns the title that was given, or else the usual one. */
  Label title(String usual) {
    return title.map(Label::marked).orElse(Label.plain(usual));
  }

  Optional<String> axis(int axis) {
    return Optional.ofNullable(axes.get(axis));
  }

  /** Returns the title that was given for an axis, or else the usual one. */
  Label axis(int axis, String usual) {
    return axis(axis).map(Label::marked).orElse(Label.plain(usual));
  }

  boolean hasNames() {
    return !names.isEmpty();
  }

  /** Returns the name that was given for an entry of the legend, or else the usual one. */
  Label name(int entry, String usual) {
    return Optional.ofNullable(names.get(entry)).map(Label::marked).orElse(Label.plain(usual));
  }

  Range window(int set) {
    return set < windows.size() ? windows.get(set) : Range.ALL;
  }

  private PlotSettings changed(Consumer<PlotSettings> change) {
    PlotSettings copy = new PlotSettings();
    copy.log = log;
    copy.profile = profile;
    copy.unrolled = unrolled;
    copy.toys = toys;
    copy.blinded = blinded;
    copy.title = title;
    copy.axes.putAll(axes);
    copy.names.putAll(names);
    copy.windows = windows;
    copy.panels = panels;
    copy.results = results;
    copy.pulls = pulls;
    change.accept(copy);
    return copy;
  }
}
