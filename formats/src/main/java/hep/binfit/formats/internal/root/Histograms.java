package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/** Turns TH1, TH2, TH3 and TEfficiency into data. */
final class Histograms {
  /** Wide enough for a content that was rounded to a float. */
  private static final double SAME = 1e-6;

  private Histograms() {}

  static Histogram histogram(StreamedObject stored, List<Warning> warnings) {
    StoredCells cells = new StoredCells(stored);
    boolean squared = cells.has("fSumw2");
    Histogram histogram =
        Histogram.of(cells.binning(), cells.inRange("fArray"))
            .withOutflows(cells.outflows("fArray", squared ? "fSumw2" : "fArray"))
            .withEntries(cells.entries())
            .withTraces(cells.traces())
            .withTitles(cells.titles());
    if (squared) {
      histogram = histogram.withSumsOfSquaredWeights(cells.inRange("fSumw2"));
    }
    warnIfSaturated(histogram, stored.className(), warnings);
    warnIfFilledOnce(histogram, warnings);
    return histogram;
  }

  static Efficiency efficiency(StreamedObject stored, List<Warning> warnings) {
    StreamedObject total = part(stored, "fTotalHistogram");
    Histogram trials = histogram(total, warnings);
    return Efficiency.of(histogram(part(stored, "fPassedHistogram"), warnings), trials)
        .withTitles(StoredCells.titles(stored.text("fTitle"), total, trials.dimension() + 1));
  }

  private static StreamedObject part(StreamedObject efficiency, String member) {
    StreamedObject part = efficiency.object(member);
    if (Classes.kindOf(part.className()) != Kind.HISTOGRAM) {
      throw new BadInputException(
          "the efficiency counts its events in a "
              + part.className()
              + ", which binfit cannot read; make it from a TH1, a TH2 or a TH3");
    }
    return part;
  }

  private static void warnIfSaturated(
      Histogram histogram, String className, List<Warning> warnings) {
    double ceiling = ceiling(className.charAt(className.length() - 1));
    long full =
        IntStream.range(0, histogram.size()).filter(i -> histogram.content(i) == ceiling).count();
    if (full > 0) {
      warnings.add(
          Doubt.SATURATED_BINS.because(
              "in "
                  + Numbers.counted(full, "bin")
                  + " the content is "
                  + (long) ceiling
                  + ", where a "
                  + className
                  + " stops counting"));
    }
  }

  /** ROOT clamps its integers, and adding 1 to a float of 2^24 leaves it as it was. */
  private static double ceiling(char type) {
    switch (type) {
      case 'C':
        return Byte.MAX_VALUE;
      case 'S':
        return Short.MAX_VALUE;
      case 'I':
        return Integer.MAX_VALUE;
      case 'F':
        return 0x1p24;
      default:
        return Double.NaN;
    }
  }

  /** HEPData and others store a measured value by filling its bin once, with it as the weight. */
  private static void warnIfFilledOnce(Histogram histogram, List<Warning> warnings) {
    boolean once = histogram.isWeighted();
    for (int i = 0; once && i < histogram.size(); i++) {
      double square = histogram.content(i) * histogram.content(i);
      once = Math.abs(histogram.sumOfSquaredWeights(i) - square) <= SAME * square;
    }
    if (once) {
      warnings.add(
          Doubt.FILLED_ONCE.because(
              "no bin was filled more than once, so each error is as large as its content"));
    }
  }
}
