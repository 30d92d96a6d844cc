package hep.binfit.stats.fit.internal.start;

import hep.binfit.stats.fit.internal.solver.Minimum;
import hep.binfit.stats.model.internal.Bump;
import hep.binfit.stats.model.internal.Cells;
import hep.binfit.stats.model.internal.Gaussian2D;
import hep.binfit.stats.model.internal.Peak;
import hep.binfit.stats.model.internal.Shape;
import hep.binfit.stats.model.internal.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the start values that the user left out. The smooth shapes guess theirs and are fitted
 * roughly; then each peak in turn is put where the data stand out most from what is there so far.
 */
public final class StartSearch {
  private final Terrain terrain;
  private final List<Integer> peaks = new ArrayList<>();
  private final List<List<double[]>> guesses = new ArrayList<>();

  /** Prepares a search. */
  public StartSearch(Terrain terrain) {
    this.terrain = terrain;
    List<Shape> shapes = terrain.shapes;
    for (int c = 0; c < shapes.size(); c++) {
      if (shapes.get(c) instanceof Peak && terrain.axes.size() == 1 && terrain.hasOpen(c)) {
        peaks.add(c);
      }
    }
    if (peaks.size() == shapes.size()) {
      peaks.remove(0);
    }
    for (int c = 0; c < shapes.size(); c++) {
      boolean alone = shapes.size() - peaks.size() == 1;
      guesses.add(
          alone ? shapes.get(c).guesses(terrain.axes) : shapes.get(c).guessesInSum(shareOf(c)));
    }
    addSpots();
  }

  private void addSpots() {
    Cells cells = terrain.cells.expectation().cells();
    if (terrain.shapes.size() == 1 || cells.dimension() != 2 || !cells.areBins()) {
      return;
    }
    SpotScan scan = new SpotScan(cells, terrain.cells.cost());
    for (int c = 0; c < guesses.size(); c++) {
      if (terrain.shapes.get(c) instanceof Gaussian2D && terrain.hasOpen(c)) {
        Bump[] spot = scan.next();
        List<double[]> own = new ArrayList<>(guesses.get(c));
        own.add(0, Gaussian2D.spot(spot[0], spot[1]));
        guesses.set(c, own);
      }
    }
  }

  /** Returns plausible values, with no fit behind them. */
  public double[] firstGuess() {
    return terrain.normalized(guess(0));
  }

  /** Returns values near the deepest minimum that was found. */
  public double[] find() {
    boolean[] held = new boolean[terrain.size()];
    for (int peak : peaks) {
      Arrays.fill(held, terrain.offset(peak), terrain.offset(peak + 1), true);
    }
    Minimum best = smoothPart(held);
    for (int peak : peaks) {
      best = new PeakPlacement(terrain, held, peak).place(best.point);
    }
    return best.point;
  }

  private Minimum smoothPart(boolean[] held) {
    int alternatives = 1;
    for (int c = 0; c < guesses.size(); c++) {
      if (guesses.get(c).isEmpty() && terrain.hasOpen(c)) {
        return new BlindSearch(terrain, held).from(withoutPeaks(guess(0)));
      }
      if (terrain.hasOpen(c) && !peaks.contains(c)) {
        alternatives = Math.max(alternatives, guesses.get(c).size());
      }
    }
    Minimum best = terrain.roughFit(withoutPeaks(guess(0)), held);
    // With few trials, a wrong minimum of an efficiency does not show in its statistic.
    boolean tryAll = Double.isFinite(terrain.cells.cost().highest());
    for (int choice = 1; choice < alternatives && (tryAll || terrain.isPoor(best)); choice++) {
      double[] start = withoutPeaks(guess(choice));
      if (terrain.shapes.size() - peaks.size() > 1) {
        start = terrain.solveLinear(start, terrain.notLinear(held)).point;
      }
      Minimum other = terrain.roughFit(start, held);
      best = other.value < best.value ? other : best;
    }
    return best;
  }

  private double[] guess(int choice) {
    double[] point = new double[terrain.size()];
    for (int c = 0; c < guesses.size(); c++) {
      List<double[]> own = guesses.get(c);
      double[] values =
          own.isEmpty()
              ? terrain.shapes.get(c).defaults()
              : own.get(Math.min(choice, own.size() - 1));
      point = terrain.with(point, c, values);
    }
    return point;
  }

  private double[] withoutPeaks(double[] point) {
    for (int peak : peaks) {
      point[terrain.offset(peak)] = 0;
    }
    return point;
  }

  /** Shapes share the data equally. Equal ones see different parts, or they would stay equal. */
  private List<Spectrum> shareOf(int shape) {
    int sharing = terrain.shapes.size() - peaks.size();
    if (peaks.contains(shape)) {
      return terrain.axes;
    }
    int twins = 0;
    int rank = 0;
    for (int c = 0; c < terrain.shapes.size(); c++) {
      if (terrain.shapes.get(c).name().equals(terrain.shapes.get(shape).name())) {
        twins++;
        rank += c < shape ? 1 : 0;
      }
    }
    List<Spectrum> share = new ArrayList<>();
    for (Spectrum axis : terrain.axes) {
      share.add(axis.times(1.0 / sharing));
    }
    share.set(0, share.get(0).part((double) rank / twins, (rank + 1.0) / twins));
    return share;
  }
}
