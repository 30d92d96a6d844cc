package hep.binfit.stats.gof;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.internal.bins.SameBins;
import hep.binfit.stats.internal.bins.WeightedBins;
import hep.binfit.stats.internal.calibrate.PairTest;
import hep.binfit.stats.internal.calibrate.WeightScale;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.meaning.UsableBins;
import hep.binfit.stats.internal.meaning.Zoom;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The test of whether two histograms have the same shape. It assumes that the two share no events.
 * Immutable.
 *
 * <pre>{@code
 * double p = Comparison.withDefaults().test(data, simulation).pValue();
 * }</pre>
 */
public final class Comparison {
  private static final String FIRST = "the first histogram";
  private static final String SECOND = "the second histogram";

  /** Null where the data and the other options choose. */
  private final @Nullable ComparisonStatistic asked;

  private final @Nullable ComparisonKind kind;
  private final Range range;
  private final boolean normalization;
  private final boolean merging;

  private Comparison(
      @Nullable ComparisonStatistic asked,
      @Nullable ComparisonKind kind,
      Range range,
      boolean normalization,
      boolean merging) {
    this.asked = asked;
    this.kind = kind;
    this.range = range;
    this.normalization = normalization;
    this.merging = merging;
  }

  /**
   * Returns the comparison of shapes over all bins: calibrated, or for measured values the
   * chi-square.
   */
  public static Comparison withDefaults() {
    return new Comparison(null, null, Range.ALL, false, false);
  }

  /** Uses another statistic. A kind or merged bins alone imply the chi-square. */
  public Comparison withTest(ComparisonStatistic statistic) {
    return new Comparison(statistic, kind, range, normalization, merging);
  }

  /** Overrules the data. For UW, the first holds the counts unless it alone is weighted. */
  public Comparison withKind(ComparisonKind kind) {
    return new Comparison(asked, kind, range, normalization, merging);
  }

  /** Compares only the bins whose centres lie in a range. */
  public Comparison withRange(Range range) {
    return new Comparison(asked, kind, range, normalization, merging);
  }

  /** Compares only the bins whose centres lie between two values of x. */
  public Comparison withRange(double lower, double upper) {
    return withRange(Range.of(lower, upper));
  }

  /** Compares the contents themselves, so that a difference between the totals counts too. */
  public Comparison withNormalization() {
    return new Comparison(asked, kind, range, true, merging);
  }

  /** Merges neighbouring bins until the test is valid. The result has the edges it used. */
  public Comparison withMergedBins() {
    return new Comparison(asked, kind, range, normalization, true);
  }

  /** Compares two histograms with the same bins. Bins that are empty in both are skipped. */
  public ComparisonResult test(Histogram first, Histogram second) {
    SameBins.require(first.binning(), FIRST, second.binning(), SECOND);
    Recognition one = Recognition.of(first);
    Recognition other = one.partner(Recognition.of(second));
    one = other.partner(one);
    List<String> notes = new ArrayList<>();
    return test(compared(one, "First", notes), compared(other, "Second", notes), notes);
  }

  /** Scaled counts are compared as counts, unless their scale matters or the kind was given. */
  private Histogram compared(Recognition contents, String which, List<String> notes) {
    contents.notes().forEach(note -> notes.add(which + " histogram: " + note));
    if (contents.isMeasured()) {
      return contents.stored.as(contents.kind);
    }
    if (kind == null && !normalization) {
      if (contents.scale != 1 && contents.notes().isEmpty()) {
        notes.add(
            which
                + " histogram: Taken as counts times "
                + Numbers.text(contents.scale, 6)
                + "; --as weighted undoes that.");
      }
      return contents.events;
    }
    return contents.kind == DataKind.DENSITY ? contents.sums : contents.stored;
  }

  private ComparisonResult test(Histogram first, Histogram second, List<String> notes) {
    ComparisonKind natural = ComparisonKind.of(first, second);
    ComparisonKind used = kind == null ? natural : kind;
    boolean firstWeighted = used == ComparisonKind.WW || (used == natural && first.isWeighted());
    boolean secondWeighted =
        used == ComparisonKind.WW || (used == ComparisonKind.UW && !firstWeighted);
    List<Warning> warnings = new ArrayList<>();
    Histogram a = takenAs(first, FIRST, firstWeighted, warnings);
    Histogram b = takenAs(second, SECOND, secondWeighted, warnings);
    BinGroups cells = BinGroups.of(a, range, bin -> !b.isGap(bin));
    warnings.addAll(UsableBins.check(a, cells.bins(), FIRST, false));
    warnings.addAll(UsableBins.check(b, cells.bins(), SECOND, false));
    // A grid of values moves both alike, but a zoom is the user's own.
    Stream.of(a, b)
        .flatMap(one -> Zoom.warnings(one, range).stream())
        .distinct()
        .forEach(warnings::add);
    boolean measured = ComparisonDoubts.isMeasured(a) || ComparisonDoubts.isMeasured(b);
    if (asked == ComparisonStatistic.CALIBRATED && (merging || measured)) {
      throw new BadInputException(
          "the calibrated test "
              + (merging
                  ? "needs no merged bins; leave that option out"
                  : "is for events, not measured values; give --as weighted")
              + ", or use the test chi2");
    }
    ComparisonResult plain = compare(a, b, cells, warnings, notes);
    return merging && !plain.isValid() ? merged(a, b, cells, warnings, notes) : plain;
  }

  private ComparisonResult merged(
      Histogram a, Histogram b, BinGroups cells, List<Warning> warnings, List<String> notes) {
    Optional<ComparisonResult> best =
        new BinMerger(
                cells,
                sums -> Math.min(worth(a, sums[0], sums[1]), worth(b, sums[2], sums[3])),
                cells.sums(a::content),
                cells.sums(a::sumOfSquaredWeights),
                cells.sums(b::content),
                cells.sums(b::sumOfSquaredWeights))
            .search(2, wider -> Optional.of(compare(a, b, wider, warnings, notes)));
    if (best.isPresent() && best.get().isValid()) {
      return best.get();
    }
    warnings.add(BinMerger.FAILED);
    return compare(a, b, best.map(TestResult::cells).orElse(cells), warnings, notes);
  }

  /** A weighted bin needs twice the 5 entries that suffice for counts. */
  private static double worth(Histogram data, double content, double variance) {
    if (content <= 0 || !data.isWeighted()) {
      return content;
    }
    return variance == 0
        ? Double.MAX_VALUE
        : 5 * (content / variance * content) / ComparisonDoubts.FEWEST_EFFECTIVE;
  }

  private ComparisonResult compare(
      Histogram a, Histogram b, BinGroups cells, List<Warning> known, List<String> notes) {
    Histogram first = cells.merge(a);
    Histogram second = cells.merge(b);
    BinGroups filled = cells.where(bin -> first.content(bin) != 0 || second.content(bin) != 0);
    int[] bins = filled.bins();
    int ndf = bins.length - (normalization ? 0 : 1);
    if (ndf < 1) {
      throw new BadInputException(
          "with "
              + Numbers.counted(bins.length, "filled bin")
              + " there is no shape to compare; use narrower bins or a wider range");
    }
    boolean calibrated =
        asked == null
            ? kind == null
                && !merging
                && !ComparisonDoubts.isMeasured(a)
                && !ComparisonDoubts.isMeasured(b)
            : asked == ComparisonStatistic.CALIBRATED;
    if (calibrated) {
      return calibrated(a, b, cells, filled, known, notes);
    }
    TwoSampleTerms terms = new TwoSampleTerms(first, second, bins, !normalization);
    Outcome outcome = Outcome.of(terms.statistic(), ndf);
    List<Warning> warnings = new ArrayList<>(known);
    warnings.addAll(ComparisonDoubts.of(filled.weighted(a, first), FIRST, !second.isWeighted()));
    warnings.addAll(ComparisonDoubts.of(filled.weighted(b, second), SECOND, !first.isWeighted()));
    if (!normalization) {
      ComparisonDoubts.ofScale(first, second, bins, ndf).ifPresent(warnings::add);
    }
    warnings.addAll(ComparisonDoubts.ofDependence(a, b, filled.sourceBins(), outcome));
    return new ComparisonResult(
        outcome,
        filled,
        terms.residuals(),
        warnings,
        first,
        second,
        ComparisonStatistic.CHI2,
        normalization,
        notes);
  }

  private ComparisonResult calibrated(
      Histogram a,
      Histogram b,
      BinGroups cells,
      BinGroups filled,
      List<Warning> known,
      List<String> notes) {
    WeightScale first = new WeightScale(WeightedBins.of(a, cells.bins()));
    WeightScale second = new WeightScale(WeightedBins.of(b, cells.bins()));
    PairTest test = PairTest.ofTwo(first, second, normalization);
    Outcome outcome = Outcome.of(test.tested);
    List<Warning> warnings = new ArrayList<>(known);
    if (!outcome.reason.isPresent()) {
      test.warnings(first).forEach(warning -> warnings.add(warning.about("in " + FIRST + ", ")));
      test.warnings(second).forEach(warning -> warnings.add(warning.about("in " + SECOND + ", ")));
    }
    warnings.addAll(ComparisonDoubts.ofDependence(a, b, filled.sourceBins(), outcome));
    return new ComparisonResult(
        outcome,
        filled,
        Vectors.at(cells.spread(test.residuals), filled.bins()),
        warnings,
        a,
        b,
        ComparisonStatistic.CALIBRATED,
        normalization,
        notes);
  }

  private static Histogram takenAs(
      Histogram data, String name, boolean weighted, List<Warning> warnings) {
    if (weighted == data.isWeighted()) {
      return data;
    }
    if (weighted) {
      return data.withSumsOfSquaredWeights(data.contents()).asWeighted();
    }
    warnings.add(
        Doubt.WEIGHTS_IGNORED.because(
            name
                + " is weighted but was taken as counts, so its errors and the p-value are wrong"));
    return data.asCounts();
  }
}
