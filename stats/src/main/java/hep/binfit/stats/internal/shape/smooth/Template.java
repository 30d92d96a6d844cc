package hep.binfit.stats.internal.shape.smooth;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.DataKind;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.bins.BinContents;
import hep.binfit.stats.internal.bins.SameBins;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.LinearKernel;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;

/** A histogram times one parameter. Between its edges it is flat, and outside them it is 0. */
public final class Template implements Shape {
  private final String name;
  private final Histogram histogram;
  private final boolean perWidth;

  /** Names a histogram, and with it the parameter that multiplies it. */
  public Template(String name, Histogram histogram) {
    this(name, histogram, Recognition.of(histogram).kind != DataKind.DENSITY);
  }

  private Template(String name, Histogram histogram, boolean perWidth) {
    this.perWidth = perWidth;
    if (name.trim().isEmpty()) {
      throw new BadInputException("a template needs a name, which becomes its parameter's");
    }
    this.name = name;
    this.histogram = histogram;
  }

  /** Tells which bins all templates among some shapes have measured. */
  public static IntPredicate measuredBy(List<Shape> shapes) {
    BitSet gaps = new BitSet(0);
    for (Shape shape : shapes) {
      if (shape instanceof Template) {
        Arrays.stream(((Template) shape).histogram.gaps()).forEach(gaps::set);
      }
    }
    return bin -> !gaps.get(bin);
  }

  /**
   * Returns this template with its curve in the units of the data: per reference width if the
   * data's contents grow with their bins, and otherwise as the contents stand.
   */
  public Template inUnitsOf(DataKind data, boolean grows) {
    boolean counts =
        Recognition.of(histogram).kind == DataKind.COUNTS
            && (histogram.isWeighted()
                || Arrays.stream(histogram.contents()).noneMatch(BinContents::isFractional));
    return new Template(name, histogram, grows ? perWidth : data == DataKind.DENSITY && counts);
  }

  /** Returns the histogram. */
  public Histogram histogram() {
    return histogram;
  }

  /**
   * Tells whether it has statistical errors. Fractional contents without any are a computed shape.
   */
  public boolean isSimulated() {
    double[] contents = Arrays.stream(histogram.contents()).filter(Double::isFinite).toArray();
    return meanWeight() > 0
        && (histogram.hasSumsOfSquaredWeights()
            || Arrays.stream(contents)
                .allMatch(content -> content >= 0 && !BinContents.isFractional(content)));
  }

  /** Returns a bin's sum of squared weights. */
  public double variance(int bin) {
    double variance = histogram.sumOfSquaredWeights(bin);
    if (!(variance >= 0 && Double.isFinite(variance))) {
      throw new BadInputException(
          "the template "
              + name
              + " has no usable error in "
              + histogram.binning().describe(bin)
              + "; mend it, or use bakercousins");
    }
    return variance;
  }

  /** Returns the sum of squared weights over the sum of weights, of all bins. */
  public double meanWeight() {
    double sum = 0;
    double squares = 0;
    for (int bin = 0; bin < histogram.size(); bin++) {
      if (Double.isFinite(histogram.content(bin) + histogram.sumOfSquaredWeights(bin))) {
        sum += histogram.content(bin);
        squares += histogram.sumOfSquaredWeights(bin);
      }
    }
    return squares / sum;
  }

  /** Returns what each cell expects for each unit of its content. */
  public double[] gains(Cells cells) {
    return with(Histogram.of(histogram.binning(), Vectors.filled(histogram.size(), 1)))
        .on(cells)
        .jacobian[0];
  }

  /** Returns this template with other contents. */
  public Template with(Histogram other) {
    return new Template(name, other, perWidth);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> parameters() {
    return Collections.singletonList(name);
  }

  @Override
  public String text(List<String> names) {
    return names.get(0);
  }

  @Override
  public int dimension() {
    return histogram.dimension();
  }

  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    double level = 0;
    Binning binning = histogram.binning();
    for (int bin = 0; bin < histogram.size(); bin++) {
      level += Double.isFinite(histogram.content(bin)) ? height(binning, bin) / binning.size() : 0;
    }
    return Collections.singletonList(new double[] {level == 0 ? 1 : axes.get(0).level() / level});
  }

  @Override
  public int[] support(Cells cells) {
    int from = 0;
    int to = cells.size();
    Binning binning = cells.binning();
    if (binning != null && binning.size() == histogram.size()) {
      while (to > 1 && histogram.content(cells.bins()[to - 1]) == 0) {
        to--;
      }
      while (from < to - 1 && histogram.content(cells.bins()[from]) == 0) {
        from++;
      }
    }
    return new int[] {from, to};
  }

  @Override
  public Kernel on(Cells cells) {
    Binning binning = cells.binning();
    if (binning != null) {
      SameBins.require(histogram.binning(), "the template " + name, binning, "the fit");
    }
    LinearKernel kernel = new LinearKernel(1, cells);
    for (int i = 0; i < cells.size(); i++) {
      kernel.jacobian[0][i] =
          binning == null
              ? heightAt(cells, i)
              : height(binning, checked(cells.bins()[i])) * cells.exposure(i);
    }
    return kernel;
  }

  private int checked(int bin) {
    if (!Double.isFinite(histogram.content(bin))) {
      throw new BadInputException(
          "the template "
              + name
              + " holds "
              + histogram.content(bin)
              + " in "
              + histogram.binning().describe(bin)
              + "; mend it, or leave that bin out of the range");
    }
    return bin;
  }

  private double height(Binning binning, int bin) {
    return histogram.content(bin) * (perWidth ? binning.smallestVolume() / binning.volume(bin) : 1);
  }

  private double heightAt(Cells points, int point) {
    Binning binning = histogram.binning();
    int[] indices = new int[binning.dimension()];
    for (int d = 0; d < indices.length; d++) {
      double x = points.centers(d)[point];
      int bins = binning.axis(d).bins();
      indices[d] = x == binning.axis(d).upper() ? bins - 1 : binning.axis(d).index(x);
      if (indices[d] < 0 || indices[d] >= bins) {
        return 0;
      }
    }
    return height(binning, binning.bin(indices));
  }
}
