package hep.binfit.cli.internal.option;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Traces;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The bins of one axis of a map, each with the other axes. */
final class MapSlices implements Channels {
  private final Data map;
  private final OptionValue option;
  private final Binning bins;
  private final int along;
  private final int[] others;
  private final Binning sliceBins;

  MapSlices(Data map, OptionValue option) {
    if (map.dimension() == 1) {
      throw option.refusal(
          "slices are for a map, and these data ("
              + map
              + ") have one axis; to fit several objects, give --each without an axis");
    }
    this.map = map;
    this.option = option;
    Data checked = Reshaping.change(map, option, histogram -> histogram);
    bins = Reshaping.binning(checked);
    along = Reshaping.axis(option, option.text(), map.dimension());
    others = IntStream.range(0, map.dimension()).filter(d -> d != along).toArray();
    sliceBins = Binning.of(Arrays.stream(others).mapToObj(bins::axis).toArray(Axis[]::new));
  }

  @Override
  public int size() {
    return bins.axis(along).bins();
  }

  @Override
  public String path(int channel) {
    Axis axis = bins.axis(along);
    return option.text()
        + "="
        + (axis.labels().isEmpty()
            ? Numbers.text(axis.edge(channel), 12) + ":" + Numbers.text(axis.edge(channel + 1), 12)
            : axis.labels().get(channel));
  }

  @Override
  public Data read(int channel, List<Warning> warnings) {
    return Reshaping.change(map, option, histogram -> slice(histogram, channel));
  }

  @Override
  public Optional<Axis> axis() {
    return Optional.of(bins.axis(along));
  }

  @Override
  public String title() {
    return map.titles().axis(along).isEmpty() ? option.text() : map.titles().axis(along);
  }

  /** A projection would visit the whole map for each slice. */
  private Histogram slice(Histogram whole, int channel) {
    int[] cells = IntStream.range(0, sliceBins.size()).map(bin -> cell(bin, channel)).toArray();
    Histogram slice =
        Histogram.of(sliceBins, Arrays.stream(cells).mapToDouble(whole::content).toArray())
            .withGaps(
                IntStream.range(0, cells.length).filter(bin -> whole.isGap(cells[bin])).toArray());
    if (whole.hasSumsOfSquaredWeights()) {
      slice =
          slice.withSumsOfSquaredWeights(
              Arrays.stream(cells).mapToDouble(whole::sumOfSquaredWeights).toArray());
    }
    if (whole.hasBinEntries()) {
      slice = slice.withBinEntries(Arrays.stream(cells).mapToDouble(whole::binEntries).toArray());
    }
    Traces traces = Traces.NONE;
    for (int d = 0; d < others.length; d++) {
      double step = whole.traces().gridStep(others[d]);
      traces = step > 0 ? traces.withGrid(d, whole.traces().gridPoint(others[d]), step) : traces;
    }
    Histogram traced = slice.withTraces(traces);
    return whole.declaredKind().map(traced::as).orElse(traced);
  }

  private int cell(int bin, int channel) {
    int[] indices = new int[bins.dimension()];
    indices[along] = channel;
    for (int d = 0; d < others.length; d++) {
      indices[others[d]] = sliceBins.index(bin, d);
    }
    return bins.bin(indices);
  }
}
