package hep.binfit.plots.internal.result;

import hep.binfit.plots.internal.text.Label;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.toys.ToyPValue;
import java.util.Optional;
import java.util.function.Consumer;

/** What a figure depends on besides its result. No method changes an instance once it is made. */
public final class PlotSettings {
  public static final PlotSettings DEFAULTS = new PlotSettings();

  boolean log;
  boolean profile;
  boolean unrolled;
  Optional<ToyPValue> toys = Optional.empty();
  Optional<Titles> titles = Optional.empty();
  String firstName = "First";
  String secondName = "Second";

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

  public PlotSettings withTitles(Titles given) {
    return changed(copy -> copy.titles = Optional.of(given));
  }

  public PlotSettings withNames(String first, String second) {
    return changed(
        copy -> {
          copy.firstName = first;
          copy.secondName = second;
        });
  }

  /** Returns data under the titles that were given, or else under their own. */
  Data titled(Data data) {
    return titles.map(data::withTitles).orElse(data);
  }

  boolean namesAxes() {
    return titles.isPresent() && !titles.get().equals(Titles.of(title()));
  }

  String title() {
    return titles.map(Titles::title).orElse("");
  }

  /** Returns the title that was given for an axis, or else the usual one. */
  Label axis(int axis, String usual) {
    String given = titles.orElse(Titles.NONE).axis(axis);
    return given.isEmpty() ? Label.plain(usual) : Label.marked(given);
  }

  private PlotSettings changed(Consumer<PlotSettings> change) {
    PlotSettings copy = new PlotSettings();
    copy.log = log;
    copy.profile = profile;
    copy.unrolled = unrolled;
    copy.toys = toys;
    copy.titles = titles;
    copy.firstName = firstName;
    copy.secondName = secondName;
    change.accept(copy);
    return copy;
  }
}
