package hep.binfit.stats.internal.shape.smooth;

import hep.binfit.stats.internal.shape.LocationScaleShape;
import hep.binfit.stats.internal.shape.Spectrum;
import java.util.ArrayList;
import java.util.List;

/** A curve that rises from 0 to a plateau, or falls from it if its width is negative. */
abstract class TurnOn extends LocationScaleShape {
  TurnOn(String name) {
    super(name, "plateau", "midpoint", "width");
  }

  @Override
  public final double area() {
    return 0;
  }

  /** The area under the data, over the plateau, is the length of the part that is turned on. */
  @Override
  public final List<double[]> guesses(List<Spectrum> axes) {
    Spectrum data = axes.get(0);
    double first = data.part(0, 0.2).level();
    double last = data.part(0.8, 1).level();
    boolean rises = Math.abs(last) >= Math.abs(first);
    double plateau = rises ? last : first;
    double on = plateau == 0 ? 0.5 : Math.max(0.02, Math.min(0.98, data.level() / plateau));
    double midpoint = data.lower() + data.span() * (rises ? 1 - on : on);
    double room = data.span() * Math.min(on, 1 - on);
    List<double[]> guesses = new ArrayList<>();
    for (double width : new double[] {room / 3, data.span() / 4, room / 15}) {
      // Just under the data's level, since an efficiency of exactly 1 allows no failure.
      guesses.add(new double[] {0.98 * plateau, midpoint, rises ? width : -width});
    }
    return guesses;
  }
}
