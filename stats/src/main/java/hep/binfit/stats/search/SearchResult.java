package hep.binfit.stats.search;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.calibrate.StepUpcrossings;
import hep.binfit.stats.internal.scan.Geometry;
import hep.binfit.stats.internal.scan.ScanCurve;
import hep.binfit.stats.toys.Experiment;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.Toys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** T over a scan, and the local and global significance of its largest value. Immutable. */
public final class SearchResult {
  /** A largest T below this is the rounding of the fits. */
  private static final double NO_GAIN = 1e-3;

  private final Search search;
  private final Analysis analysis;
  private final double riceUpcrossings;
  private final @Nullable StepUpcrossings steps;
  private final List<Warning> doubts;
  private final @Nullable SearchToys toys;

  SearchResult(Search search, Analysis analysis) {
    this.search = search;
    this.analysis = analysis;
    Geometry geometry =
        new Geometry(analysis.tables, analysis.selection.fine, analysis.curve.nullFit.point);
    if (geometry.isDegenerate()
        && analysis.curve.statistic() < NO_GAIN
        && analysis.models.background == null) {
      throw new BadInputException(
          analysis.models.nullModel.description
              + " can take the shape of "
              + analysis.models.alternative.description
              + " at every scanned value, so there is nothing to test; choose models that differ");
    }
    riceUpcrossings = geometry.upcrossings(search.level());
    steps = search.formula() == SearchFormula.STEPS ? geometry.steps() : null;
    doubts =
        SearchWarnings.of(
            analysis, geometry, analysis.fitAt(analysis.curve.best), search.isBumpHunt());
    toys = null;
  }

  private SearchResult(SearchResult plain, SearchToys toys) {
    search = plain.search;
    analysis = plain.analysis;
    riceUpcrossings = plain.riceUpcrossings;
    doubts = plain.doubts;
    steps = plain.steps;
    this.toys = toys;
  }

  /** Returns this result with the upcrossings counted in toys. About 1000 are enough. */
  public SearchResult withToys(Toys run) {
    return withToys(run.run(experiment()));
  }

  /** Returns this result with the tally of its {@link #experiment}, such as joined shards. */
  public SearchResult withToys(Tally tally) {
    return new SearchResult(this, new SearchToys(tally));
  }

  /** Returns one toy's work: to draw as many events from the null fit, and to scan them. */
  public Experiment experiment() {
    return SearchToys.experiment(analysis, search.level());
  }

  /**
   * Returns T over the same scan for other data with the same bins and range, or NaNs if their null
   * fit fails. It reuses this result's tables and starts from its null fit, which makes it the fast
   * way to study size and power. Threads may call it at once.
   */
  public double[] scanOf(Data other) {
    ScanCurve curve = analysis.scan(other);
    return Arrays.stream(curve.t).map(t -> curve.nullFit.converged ? t : Double.NaN).toArray();
  }

  /** Returns the search. */
  public Search search() {
    return search;
  }

  /** Returns the data; of a histogram that was scaled or made a density, the counts behind it. */
  public Data data() {
    return analysis.selection.data;
  }

  /** Returns the range. For a sample it has both ends. */
  public Range range() {
    return analysis.selection.range;
  }

  /** Returns the range that the bins used cover, from edge to edge. */
  public Range rangeUsed() {
    return data() instanceof Sample
        ? range()
        : Range.covering(analysis.selection.binning, analysis.selection.bins);
  }

  /**
   * Returns what was recognised in the data, a sentence each. Unlike warnings, these are no doubts.
   */
  public List<String> notes() {
    return Collections.unmodifiableList(analysis.selection.notes);
  }

  /** Returns the number of events in the range. */
  public double events() {
    return analysis.selection.exact.total;
  }

  /**
   * Tells whether the two fits behind the largest T converged, on bins that make no false bumps.
   */
  public boolean isValid() {
    return analysis.curve.nullFit.converged
        && analysis.curve.optima[bestIndex()].converged
        && !analysis.selection.aliased;
  }

  /** Returns every reason to doubt the result. */
  public List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(doubts);
    if (toys != null) {
      all.addAll(toys.warnings(pValue()));
    }
    return Collections.unmodifiableList(all);
  }

  /** Returns the scan. */
  public Scan scan() {
    return analysis.models.scan;
  }

  /** Returns T at each scanned value. It is exactly 0 where the best eta is 0. */
  public double[] t() {
    return analysis.curve.t.clone();
  }

  /** Returns the best eta at each scanned value. */
  public double[] eta() {
    ScanCurve curve = analysis.curve;
    return IntStream.range(0, curve.t.length)
        .mapToDouble(j -> curve.t[j] > 0 ? curve.optima[j].eta : 0)
        .toArray();
  }

  /** Returns T over the scan as points without errors, titled for a plot. */
  public Points points() {
    return Points.of(scan().values(), t(), new double[scan().size()])
        .withTitles(Titles.of(search.toString(), scan().parameter(), "T"));
  }

  /** Returns where in the scan T is largest: the first such place, counted from 0. */
  public int bestIndex() {
    return analysis.curve.best;
  }

  /** Returns the scanned value at which T is largest. */
  public double best() {
    return scan().value(bestIndex());
  }

  /** Returns the largest T. */
  public double statistic() {
    return analysis.curve.statistic();
  }

  /** Returns the fit under the null. */
  public MixtureFit nullFit() {
    return analysis.nullFit();
  }

  /** Returns the mixture with the largest T. */
  public MixtureFit bestFit() {
    return fitAt(bestIndex());
  }

  /** Returns the best mixture at a place in the scan, counted from 0. */
  public MixtureFit fitAt(int index) {
    return analysis.fitAt(index);
  }

  /** Returns the p-value that the largest T would have if its place had been predicted. */
  public double localPValue() {
    return LookElsewhere.localPValue(statistic());
  }

  /** Returns the local significance, the root of T; NaN if T is 0. */
  public double localSigma() {
    return statistic() > 0 ? Math.sqrt(statistic()) : Double.NaN;
  }

  /** Returns how often the data's T crosses the search's level upwards. */
  public int upcrossings() {
    return LookElsewhere.countUpcrossings(analysis.curve.t, search.level());
  }

  /** Returns how often it would under the null: from the toys if there are any. */
  public double expectedUpcrossings() {
    return toys == null ? riceUpcrossings : toys.upcrossings().mean();
  }

  /** Returns the Monte-Carlo error of {@link #expectedUpcrossings}: 0 without toys. */
  public double expectedUpcrossingsError() {
    return toys == null ? 0 : toys.upcrossings().errorOfMean();
  }

  /** Returns the upcrossings that Rice's formula expects, with or without toys. */
  public double riceUpcrossings() {
    return riceUpcrossings;
  }

  /** Returns the formula that turns any largest T of this scan into a global p-value. */
  public LookElsewhere lookElsewhere() {
    return new LookElsewhere(search.level(), expectedUpcrossings(), steps);
  }

  /** Returns the global p-value. */
  public double pValue() {
    return lookElsewhere().pValue(statistic());
  }

  /**
   * Returns the Monte-Carlo error of {@link #pValue}: 0 without toys, for the formula of steps, or
   * where p is 1.
   */
  public double pValueError() {
    return steps != null || pValue() == 1
        ? 0
        : expectedUpcrossingsError() * Math.exp(-(statistic() - search.level()) / 2);
  }

  /** Returns the global significance, one-sided: negative if p is above 1/2, and NaN if p is 1. */
  public double sigma() {
    return lookElsewhere().sigma(statistic());
  }

  /** Returns the Monte-Carlo error of {@link #sigma}: 0 without toys. */
  public double sigmaError() {
    // The error of p over the normal density at sigma, with the exponents joined against underflow.
    double exponent = (sigma() * sigma() - statistic() + search.level()) / 2;
    return steps != null
        ? 0
        : expectedUpcrossingsError() * Math.sqrt(2 * Math.PI) * Math.exp(exponent);
  }

  /** Returns what the toys gave, if any were run. */
  public Optional<SearchToys> toys() {
    return Optional.ofNullable(toys);
  }

  /** Returns the result as text for people. */
  @Override
  public String toString() {
    return new SearchTable(this).toString();
  }
}
