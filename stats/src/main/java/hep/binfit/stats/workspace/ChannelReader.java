package hep.binfit.stats.workspace;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.workspace.ChannelShape.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one channel of a workspace into its shape, and adds its parameters to those of all. */
final class ChannelReader {
  private final Map<String, ParameterSet> sets;
  private final int bins;
  private final List<String> samples = new ArrayList<>();
  private final List<List<Cell>> byBin = new ArrayList<>();
  private final Map<String, Integer> places = new LinkedHashMap<>();

  /** For each staterror, the contents and the squared errors of the samples that carry it. */
  private final Map<ParameterSet, double[][]> simulated = new LinkedHashMap<>();

  /** The parameters that earlier channels have brought. */
  private final Set<String> known;

  private ChannelReader(Map<String, ParameterSet> sets, Set<String> known, int bins) {
    this.sets = sets;
    this.known = known;
    this.bins = bins;
    IntStream.range(0, bins).forEach(bin -> byBin.add(new ArrayList<>()));
  }

  static ChannelShape read(
      Element channel, int bins, Map<String, ParameterSet> sets, Set<String> known) {
    ChannelReader reader = new ChannelReader(sets, known, bins);
    List<Element> samples = channel.only("name", "samples").get("samples").items();
    if (samples.isEmpty()) {
      throw channel.get("samples").refusal("the channel has no sample; give at least one");
    }
    samples.forEach(reader::addSample);
    reader.simulated.forEach(
        (set, sums) ->
            IntStream.range(0, bins)
                .forEach(bin -> set.addBin(sums[0][bin], Math.sqrt(sums[1][bin]))));
    known.addAll(reader.places.keySet());
    Limits.PARAMETERS.check(known.size());
    return new ChannelShape(
        channel.get("name").text(),
        reader.samples,
        new ArrayList<>(reader.places.keySet()),
        reader.byBin);
  }

  private void addSample(Element sample) {
    String name = sample.only("name", "data", "modifiers").get("name").text();
    if (samples.contains(name)) {
      throw sample.refusal("the channel has a second sample " + name + "; rename one");
    }
    double[] nominal = sample.get("data").numbers(bins, "bin of the channel's observation");
    Cell[] cells = new Cell[bins];
    Arrays.setAll(cells, bin -> new Cell(samples.size(), nominal[bin]));
    samples.add(name);
    // Of a type and name that come twice, the last holds.
    Map<String, Element> modifiers = new LinkedHashMap<>();
    for (Element modifier : sample.get("modifiers").items()) {
      modifiers.put(
          modifier.only("name", "type", "data").get("type").text()
              + " "
              + modifier.get("name").text(),
          modifier);
    }
    modifiers.values().forEach(modifier -> apply(modifier, cells));
    IntStream.range(0, bins).forEach(bin -> byBin.get(bin).add(cells[bin]));
  }

  private void apply(Element modifier, Cell[] cells) {
    Modifier type = Modifier.of(modifier.get("type"));
    ParameterSet set = setOf(modifier, type);
    Element data = modifier.get("data");
    int first = type == Modifier.STATERROR ? set.size() : 0;
    if (type == Modifier.HISTOSYS) {
      double[] high = data.get("hi_data").numbers(bins, "bin");
      double[] low = data.get("lo_data").numbers(bins, "bin");
      for (int bin = 0; bin < bins; bin++) {
        double nominal = cells[bin].nominal;
        if (isWanted(set, high[bin] != nominal || low[bin] != nominal)) {
          cells[bin].shifts.add(
              Variation.shift(placeOf(set, 0), high[bin] - nominal, nominal - low[bin]));
        }
      }
    } else if (type == Modifier.NORMSYS) {
      double high = data.get("hi").positive();
      double low = data.get("lo").positive();
      if (isWanted(set, high != 1 || low != 1)) {
        Variation factor = Variation.factor(placeOf(set, 0), high, low);
        Stream.of(cells).forEach(cell -> cell.factors.add(factor));
      }
    } else {
      double[] errors =
          type == Modifier.SHAPESYS || type == Modifier.STATERROR
              ? data.numbers(bins, "bin")
              : new double[0];
      for (int bin = 0; bin < bins; bin++) {
        cells[bin].factors.add(Variation.proportional(placeOf(set, first + bin)));
        if (type == Modifier.SHAPESYS) {
          set.addBin(cells[bin].nominal, errors[bin]);
        } else if (type == Modifier.STATERROR) {
          double[][] sums = simulated.computeIfAbsent(set, key -> Vectors.zeros(2, bins));
          sums[0][bin] += cells[bin].nominal;
          sums[1][bin] += errors[bin] * errors[bin];
        }
      }
    }
    set.extendTo(type == Modifier.SHAPEFACTOR ? bins : type.isPerBin() ? 0 : 1);
  }

  private ParameterSet setOf(Element modifier, Modifier type) {
    String name = modifier.get("name").text();
    ParameterSet earlier = sets.get(name);
    if (earlier != null && !earlier.type.sharesWith(type)) {
      throw modifier.refusal(
          "this "
              + type
              + " is called "
              + name
              + ", as an earlier "
              + earlier.type
              + " is; rename one");
    }
    if (earlier != null && type == Modifier.SHAPEFACTOR && earlier.size() != bins) {
      throw modifier.refusal(
          "the shapefactor "
              + name
              + " has "
              + Numbers.counted(earlier.size(), "bin")
              + " in another channel; rename one");
    }
    return sets.computeIfAbsent(name, key -> new ParameterSet(name, type, modifier));
  }

  /**
   * What changes nothing is left out, but its parameter must stand somewhere, for it has a
   * constraint.
   */
  private boolean isWanted(ParameterSet set, boolean changes) {
    if (!known.contains(set.nameOf(0))) {
      placeOf(set, 0);
    }
    return changes;
  }

  private int placeOf(ParameterSet set, int index) {
    return places.computeIfAbsent(set.nameOf(index), name -> places.size());
  }
}
