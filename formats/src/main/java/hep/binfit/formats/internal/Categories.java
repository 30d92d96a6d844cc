package hep.binfit.formats.internal;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A discrete axis of YODA or UHI. Categories that are numbers get bins centred on them, as wide as
 * their smallest distance, with gaps between if they lie further apart. Others lie from 0 to their
 * number.
 */
public final class Categories {
  private final Axis axis;
  private final int[] bins;
  private final double[] positions;

  /** Takes the categories in the file's order. */
  public Categories(List<String> labels, List<Warning> warnings) {
    double[] numbers = labels.stream().mapToDouble(new Decimals()::parse).toArray();
    double[] sorted = Arrays.stream(numbers).filter(Double::isFinite).distinct().sorted().toArray();
    if (sorted.length == 0 || sorted.length < numbers.length) {
      axis = Axis.uniform(labels.size(), 0, labels.size()).withLabels(labels);
      bins = IntStream.range(0, labels.size()).toArray();
      positions = new double[0];
      Doubts.ofLabels(labels, "0.5, 1.5, 2.5").ifPresent(warnings::add);
      return;
    }
    double width =
        IntStream.range(1, sorted.length)
            .mapToDouble(i -> sorted[i] - sorted[i - 1])
            .min()
            .orElse(1);
    double[][] low = {Arrays.stream(numbers).map(x -> x - width / 2).toArray()};
    double[][] high = {Arrays.stream(numbers).map(x -> x + width / 2).toArray()};
    Axis bare = new BinRows(low, high).binning().axis(0);
    bins = Arrays.stream(numbers).mapToInt(bare::index).toArray();
    String[] texts = new String[bare.bins()];
    Arrays.fill(texts, "");
    for (int i = 0; i < bins.length; i++) {
      texts[bins[i]] = labels.get(i);
    }
    axis = bare.withLabels(Arrays.asList(texts));
    positions = numbers;
  }

  /** Returns the bins, labelled with the categories. */
  public Axis axis() {
    return axis;
  }

  /** Returns the number of categories. */
  public int size() {
    return bins.length;
  }

  /** Returns the bin of a category; -1 and {@link #size} are the outflows. */
  public int bin(int category) {
    return category < 0 ? -1 : category < bins.length ? bins[category] : axis.bins();
  }

  /** Tells whether the categories are numbers. */
  public boolean areNumbers() {
    return positions.length > 0;
  }

  /** Returns the number that a category is. */
  public double position(int category) {
    return positions[category];
  }

  /** Tells whether a bin lies between the categories. */
  public boolean isGap(int bin) {
    return areNumbers() && axis.labels().get(bin).isEmpty();
  }
}
