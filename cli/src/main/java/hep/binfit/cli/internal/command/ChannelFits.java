package hep.binfit.cli.internal.command;

import hep.binfit.cli.internal.option.Channels;
import hep.binfit.cli.internal.option.ThreadsOption;
import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.ProgressLines;
import hep.binfit.formats.internal.OrderedWork;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.FitResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The work of {@code fit --each}: one fit for each channel, on all cores. */
final class ChannelFits {
  private static final String REFUSED = "refused";

  /** One small fit is done about as soon as it is handed to a thread. */
  private static final int LARGEST_BATCH = 50;

  private final Channels channels;
  private final Output output;
  private final boolean profile;
  private final boolean csv;
  private final List<ChannelFit> rows = new ArrayList<>();

  ChannelFits(Channels channels, boolean profile, boolean csv, Output output) {
    this.csv = csv;
    this.channels = channels;
    this.profile = profile;
    this.output = output;
  }

  /** Returns the first channel that can be read, on which the model and the ranges are set up. */
  Data first() {
    BadInputException firstRefusal = null;
    for (int channel = 0; channel < channels.size(); channel++) {
      try {
        return channels.read(channel, new ArrayList<>());
      } catch (BadInputException refusal) {
        firstRefusal = firstRefusal == null ? refusal : firstRefusal;
      }
    }
    throw Objects.requireNonNull(firstRefusal);
  }

  /** Fits all channels. If none can be fitted, the first cause is the command's refusal. */
  ChannelTable run(Function<Data, FitResult> fit, Range window) {
    output.ignored.acted("--threads");
    DoubleConsumer progress =
        new ProgressLines(output).ofShare(channels.size() + " channels are fitted");
    int threads = ThreadsOption.of(output.commandLine);
    int size = channels.size();
    int batch = Math.max(1, Math.min(LARGEST_BATCH, size / LARGEST_BATCH / threads));
    OrderedWork.run(
        (size + batch - 1) / batch,
        threads,
        task ->
            IntStream.range(task * batch, Math.min(size, (task + 1) * batch))
                .mapToObj(channel -> row(channel, fit, window))
                .collect(Collectors.toList()),
        done -> {
          rows.addAll(done);
          progress.accept((double) rows.size() / size);
        });
    if (rows.stream().allMatch(row -> !row.refusal.isEmpty())) {
      Optional<ChannelFit> refused =
          rows.stream().filter(row -> row.status.equals(REFUSED)).findFirst();
      if (refused.isPresent()) {
        throw new BadInputException(
            "no channel can be fitted; " + refused.get().path + ": " + refused.get().refusal);
      }
    }
    return new ChannelTable(rows, csv);
  }

  private ChannelFit row(int channel, Function<Data, FitResult> fit, Range window) {
    String path = channels.path(channel);
    List<Warning> warnings = new ArrayList<>();
    try {
      Data data = channels.read(channel, warnings);
      if (isEmpty(data)) {
        return new ChannelFit(path, "empty", "the channel has no events", warnings);
      }
      ChannelFit row =
          new ChannelFit(path, fit.apply(data), warnings, profile, window, output.json);
      return output.json ? row : row.formatted(csv);
    } catch (BadInputException refusal) {
      return new ChannelFit(path, REFUSED, String.valueOf(refusal.getMessage()), warnings);
    }
  }

  private static boolean isEmpty(Data data) {
    Data events = data instanceof Efficiency ? ((Efficiency) data).trials() : data;
    if (events instanceof Histogram) {
      Histogram bins = (Histogram) events;
      return IntStream.range(0, bins.size())
          .allMatch(bin -> bins.content(bin) == 0 && bins.sumOfSquaredWeights(bin) == 0);
    }
    return data instanceof Sample && ((Sample) data).size() == 0;
  }
}
