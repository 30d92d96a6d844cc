package hep.binfit.stats.internal.meaning;

import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a histogram's numbers are, and the events behind them. A declared kind stands; otherwise the
 * first proof that holds decides. Immutable.
 */
public final class Recognition {
  /** The histogram as it was given. */
  public final Histogram stored;

  /** What its numbers are taken as. */
  public final DataKind kind;

  /** The histogram with a density multiplied by its bins' sizes. */
  public final Histogram sums;

  /** The counts or sums of weights behind it. For points and differences, the numbers as stored. */
  public final Histogram events;

  /** The constant that counts were multiplied by, or 1. */
  public final double scale;

  /** What gave the kind away, or nothing if there is nothing to tell. */
  private final String proof;

  private Recognition(Histogram stored, Histogram withErrors, DataKind kind, String proof) {
    this.stored = stored;
    this.kind = kind;
    this.proof = proof;
    sums = kind == DataKind.DENSITY ? times(withErrors, withErrors.binning()::volume) : withErrors;
    boolean scaled =
        kind == DataKind.DENSITY
            ? sums.hasSumsOfSquaredWeights() && new Proofs(new FilledBins(sums)).isScaledCounts()
            : kind == DataKind.COUNTS && sums.isWeighted();
    scale = scaled ? scaleOf(sums) : 1;
    events = scaled ? counts(sums, scale) : sums;
  }

  /** Applies the rules. */
  public static Recognition of(Histogram histogram) {
    DataKind declared = histogram.declaredKind().orElse(null);
    if (declared != null) {
      return new Recognition(histogram, histogram, declared, "");
    }
    if (!histogram.isWeighted()) {
      return withoutErrors(histogram);
    }
    Proofs proofs = new Proofs(new FilledBins(histogram));
    if (proofs.isScaledCounts()) {
      return new Recognition(histogram, histogram, DataKind.COUNTS, "");
    }
    if (proofs.isDensity()) {
      return new Recognition(
          histogram,
          histogram,
          DataKind.DENSITY,
          "Taken as a density, since the errors are those of counts divided by the bins' sizes");
    }
    String quotient =
        proofs.isRatio()
            ? "a ratio of counts"
            : proofs.isEfficiency()
                ? "an efficiency, best fitted from its counts with --trials"
                : proofs.isAsymmetry() ? "an asymmetry" : "";
    if (!quotient.isEmpty()) {
      return new Recognition(
          histogram,
          histogram,
          DataKind.POINTS,
          "Taken as points, since the errors are those of " + quotient);
    }
    return proofs.isSubtracted()
        ? new Recognition(
            histogram,
            histogram,
            DataKind.SUBTRACTED,
            "Taken as subtracted, since many bins are empty within errors that belong to many events")
        : new Recognition(histogram, histogram, DataKind.WEIGHTED, "");
  }

  /** Applies the rules to a histogram, or to the one behind points; null for other data. */
  public static @Nullable Recognition ofAny(Data data) {
    Histogram histogram =
        data instanceof Points
            ? ((Points) data).histogram().orElse(null)
            : data instanceof Histogram ? (Histogram) data : null;
    return histogram == null ? null : of(histogram);
  }

  /** ROOT's Scale(c, "nosw2") leaves no errors, but its sums over the fills keep c. */
  private static Recognition withoutErrors(Histogram histogram) {
    double[] sums = histogram.traces().fillSums();
    double c = sums[1] / sums[0];
    boolean scaled =
        !histogram.hasSumsOfSquaredWeights()
            && c > 0
            && Math.abs(c - 1) > Proofs.SAME
            && Math.abs(sums[0] - histogram.total()) < Proofs.SAME * sums[0]
            && areWhole(Arrays.stream(histogram.contents()).map(w -> w / c).toArray());
    return scaled
        ? new Recognition(
            histogram,
            histogram.withSumsOfSquaredWeights(
                Arrays.stream(histogram.contents()).map(w -> c * w).toArray()),
            DataKind.COUNTS,
            "Taken as counts times " + Numbers.text(c, 6) + ", as the histogram's statistics say")
        : new Recognition(histogram, histogram, DataKind.COUNTS, "");
  }

  /** Returns the line that says what was recognised and how to undo it, if there is one. */
  public List<String> notes() {
    return proof.isEmpty()
        ? Collections.emptyList()
        : Collections.singletonList(
            proof + "; --as " + (stored.isWeighted() ? "weighted" : "counts") + " undoes that.");
  }

  /** Tells whether the errors are Gaussian, and no events are behind them. */
  public boolean isMeasured() {
    return kind == DataKind.POINTS || kind == DataKind.SUBTRACTED;
  }

  /** Tells whether neither the user nor a proof has said what the numbers are. */
  public boolean isOpen() {
    return kind == DataKind.WEIGHTED && !stored.declaredKind().isPresent();
  }

  /** Tells whether the events differ from the stored numbers. */
  public boolean isConverted() {
    return scale != 1 || kind == DataKind.DENSITY;
  }

  /** Returns a bin's events for each unit of its stored content. */
  public double gain(int bin) {
    return (kind == DataKind.DENSITY ? stored.binning().volume(bin) : 1) / scale;
  }

  /** Returns other events in the same bins as this histogram would store them. */
  public Histogram asStored(Histogram others) {
    if (!isConverted()) {
      return others;
    }
    Histogram converted = times(others, bin -> 1 / gain(bin));
    return kind == DataKind.DENSITY ? converted.as(kind) : converted;
  }

  /**
   * Returns a histogram that goes with this one. If this is a density and nothing says what the
   * other is, it is taken as a density too where that makes their shapes more alike.
   */
  public Recognition partner(Recognition other) {
    boolean unknown =
        other.isOpen()
            || (!other.stored.isWeighted()
                && !other.stored.declaredKind().isPresent()
                && !areWhole(other.events.contents()));
    if (kind != DataKind.DENSITY || !unknown) {
      return other;
    }
    Recognition density = new Recognition(other.stored, other.stored, DataKind.DENSITY, "");
    return distanceTo(density.events) < distanceTo(other.events) ? density : other;
  }

  private double distanceTo(Histogram other) {
    double ratio = events.total() / other.total();
    return IntStream.range(0, events.size())
        .mapToDouble(bin -> Math.abs(events.content(bin) - ratio * other.content(bin)))
        .sum();
  }

  private static double scaleOf(Histogram sums) {
    FilledBins bins = new FilledBins(sums);
    return Vectors.sum(bins.v) / Vectors.sum(bins.w);
  }

  private static Histogram counts(Histogram sums, double scale) {
    double[] counts = Arrays.stream(sums.contents()).map(w -> w / scale).toArray();
    return like(sums, areWhole(counts) ? Arrays.stream(counts).map(Math::rint).toArray() : counts)
        .asCounts();
  }

  private static boolean areWhole(double[] counts) {
    return Arrays.stream(counts).noneMatch(n -> Math.abs(n - Math.rint(n)) > Proofs.SAME * n);
  }

  private static Histogram times(Histogram histogram, IntToDoubleFunction factor) {
    double[] contents = histogram.contents();
    double[] squares = histogram.sumsOfSquaredWeights();
    for (int bin = 0; bin < contents.length; bin++) {
      double by = factor.applyAsDouble(bin);
      contents[bin] *= by;
      squares[bin] *= by * by;
    }
    Histogram scaled = like(histogram, contents);
    return histogram.hasSumsOfSquaredWeights() || areWhole(histogram.contents())
        ? scaled.withSumsOfSquaredWeights(squares)
        : scaled;
  }

  private static Histogram like(Histogram model, double[] contents) {
    Histogram histogram =
        Histogram.of(model.binning(), contents)
            .withGaps(model.gaps())
            .withTraces(model.traces())
            .withTitles(model.titles())
            .withEntries(model.entries().orElse(Double.NaN));
    return model.hasBinEntries()
        ? histogram.withBinEntries(
            IntStream.range(0, contents.length).mapToDouble(model::binEntries).toArray())
        : histogram;
  }
}
