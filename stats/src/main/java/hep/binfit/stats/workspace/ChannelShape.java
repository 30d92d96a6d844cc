package hep.binfit.stats.workspace;

import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.internal.shape.Cells;
import hep.binfit.stats.internal.shape.Kernel;
import hep.binfit.stats.internal.shape.Shape;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A channel's rates on bins of width 1 from 0 on. A cell is one bin of one sample: (nominal +
 * shifts) times factors. Immutable.
 */
final class ChannelShape implements Shape {
  /** One bin of one sample. */
  static final class Cell {
    final int sample;
    final double nominal;
    final List<Variation> shifts = new ArrayList<>();
    final List<Variation> factors = new ArrayList<>();

    Cell(int sample, double nominal) {
      this.sample = sample;
      this.nominal = nominal;
    }
  }

  final List<String> samples;

  private final String name;
  private final List<String> parameters;
  private final List<List<Cell>> byBin;

  ChannelShape(String name, List<String> samples, List<String> parameters, List<List<Cell>> byBin) {
    this.name = name;
    this.samples = samples;
    this.parameters = parameters;
    this.byBin = byBin;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> parameters() {
    return parameters;
  }

  @Override
  public List<double[]> guesses(List<Spectrum> axes) {
    return Collections.singletonList(defaults());
  }

  @Override
  public boolean isLinearIn(boolean[] varying, Cells cells) {
    return false;
  }

  /** Returns each sample's rate in each bin. */
  double[][] rates(double[] values) {
    double[][] rates = Vectors.zeros(samples.size(), byBin.size());
    Rate rate = new Rate();
    for (int bin = 0; bin < byBin.size(); bin++) {
      for (Cell cell : byBin.get(bin)) {
        rate.set(cell, values);
        rates[cell.sample][bin] = rate.sum * rate.product;
      }
    }
    return rates;
  }

  @Override
  public Kernel on(Cells cells) {
    Rate rate = new Rate();
    IntFunction<List<Cell>> within =
        i ->
            cells.centers(0)[i] >= 0 && cells.centers(0)[i] < byBin.size()
                ? byBin.get((int) cells.centers(0)[i])
                : Collections.emptyList();
    return new Kernel(parameters.size(), cells) {
      @Override
      public void evaluate(double[] p) {
        Arrays.fill(values, 0);
        for (double[] row : jacobian) {
          Arrays.fill(row, 0);
        }
        for (int i = 0; i < values.length; i++) {
          for (Cell cell : within.apply(i)) {
            rate.set(cell, p);
            double factor = rate.product * cells.exposure(i);
            values[i] += factor * rate.sum;
            for (int j = 0; j < rate.count; j++) {
              jacobian[rate.places[j]][i] +=
                  factor * (j < rate.shifts ? 1 : rate.sum) * rate.slopes[j];
            }
          }
        }
      }

      @Override
      public boolean hasCurvature() {
        return true;
      }

      @Override
      public double[][] curvature(double[] p, double[] weights) {
        double[][] half = Vectors.zeros(p.length, p.length);
        for (int i = 0; i < values.length; i++) {
          for (Cell cell : within.apply(i)) {
            rate.set(cell, p);
            rate.addCurvature(weights[i] * cells.exposure(i), half);
          }
        }
        for (int k = 0; k < half.length; k++) {
          for (int l = 0; l <= k; l++) {
            half[k][l] += half[l][k];
            half[l][k] = half[k][l];
          }
        }
        return half;
      }
    };
  }

  /**
   * One cell at some parameters. Its shifts come first, and a factor's derivatives are over that
   * factor.
   */
  private final class Rate {
    // A parameter has at most one shift and one factor in a cell.
    final int[] places = new int[2 * parameters.size()];
    final double[] slopes = new double[places.length];
    final double[] curvatures = new double[places.length];
    final double[] three = new double[3];
    int shifts;
    int count;
    double sum;
    double product;

    void set(Cell cell, double[] values) {
      shifts = cell.shifts.size();
      count = shifts + cell.factors.size();
      sum = cell.nominal;
      product = 1;
      for (int j = 0; j < count; j++) {
        Variation variation = j < shifts ? cell.shifts.get(j) : cell.factors.get(j - shifts);
        variation.evaluate(values, three);
        double per = j < shifts ? 1 : 1 / three[0];
        sum += j < shifts ? three[0] : 0;
        product *= j < shifts ? 1 : three[0];
        places[j] = variation.place;
        slopes[j] = per * three[1];
        curvatures[j] = per * three[2];
      }
    }

    /** Adds each pair once, and half of the diagonal. */
    void addCurvature(double weight, double[][] half) {
      for (int j = 0; j < count; j++) {
        double[] row = half[places[j]];
        row[places[j]] += 0.5 * weight * product * (j < shifts ? 1 : sum) * curvatures[j];
        double own = weight * product * slopes[j];
        for (int l = 0; l < j && j >= shifts; l++) {
          row[places[l]] += own * (l < shifts ? 1 : sum) * slopes[l];
        }
      }
    }
  }
}
