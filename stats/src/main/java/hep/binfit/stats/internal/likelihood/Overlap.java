package hep.binfit.stats.internal.likelihood;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.math.Vectors;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds data that stand twice in a fit, and so would count double. */
public final class Overlap {
  /** Other data that agree in fewer different numbers than this may do so by chance. */
  private static final int FEWEST_VALUES = 5;

  private Overlap() {}

  /** Refuses two channels that take the same bins, points or events of the same data. */
  public static void check(List<Channel> channels) {
    Map<Object, List<Channel>> byNumbers = new HashMap<>();
    for (Channel channel : channels) {
      double[] numbers = numbers(channel.data.data);
      boolean telling =
          Arrays.stream(numbers).distinct().limit(FEWEST_VALUES).count() == FEWEST_VALUES;
      List<Channel> same =
          byNumbers.computeIfAbsent(
              telling
                  ? Arrays.asList(DoubleBuffer.wrap(numbers), channel.data.data.titles())
                  : channel.data.data,
              key -> new ArrayList<>());
      for (Channel other : same) {
        if (overlap(other.data, channel.data)) {
          throw new BadInputException(
              other.name
                  + " and "
                  + channel.name
                  + " are the same data, which would count twice; leave one out, or give them ranges that do not overlap");
        }
      }
      same.add(channel);
    }
  }

  private static boolean overlap(Observed a, Observed b) {
    if (a.data instanceof Sample && b.data instanceof Sample) {
      return IntStream.range(0, a.data.dimension())
          .allMatch(
              d ->
                  a.range.intervals(d).stream()
                      .anyMatch(
                          one ->
                              b.range.intervals(d).stream()
                                  .anyMatch(
                                      two ->
                                          one.lower() < two.upper() && two.lower() < one.upper())));
    }
    BitSet taken = new BitSet();
    Arrays.stream(a.bins).forEach(taken::set);
    return Arrays.stream(b.bins).anyMatch(taken::get);
  }

  private static double[] numbers(Data data) {
    if (data instanceof Points) {
      return Vectors.of(((Points) data).size(), ((Points) data)::value);
    }
    return data instanceof Sample
        ? ((Sample) data).coordinates(0)
        : (data instanceof Efficiency ? ((Efficiency) data).passed() : (Histogram) data).contents();
  }
}
