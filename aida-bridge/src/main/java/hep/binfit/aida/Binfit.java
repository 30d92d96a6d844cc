package hep.binfit.aida;

import hep.aida.IAnalysisFactory;
import hep.aida.ICloud;
import hep.aida.IDataPointSet;
import hep.aida.IHistogram;
import hep.aida.IProfile;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;

/**
 * What AIDA has no call for. The AIDA objects that these methods return are the host's own and
 * belong to no tree; a factory's {@code createCopy} puts one into a tree.
 */
public final class Binfit {
  private Binfit() {}

  /**
   * Makes {@code IAnalysisFactory.create()} return binfit's factory from now on, over the one that
   * it returned so far. Only a program that sets the system property {@code
   * hep.aida.IAnalysisFactory} needs this, after it has set it.
   */
  public static void install() {
    Hook.install();
  }

  /** Tells whether {@code IAnalysisFactory.create()} returns binfit's factory. */
  public static boolean isActive() {
    return Hook.isActive();
  }

  /** Says whether binfit is active, and if it is not, why and how to mend that. */
  public static String status() {
    return Hook.status();
  }

  /** Copies a histogram, with its sums of squared weights, entries, outflows and titles. */
  public static Histogram fromAida(IHistogram histogram) {
    return FromAida.wholeHistogram(histogram);
  }

  /** Copies a profile. An empty bin becomes a point without errors, which fits leave out. */
  public static Points fromAida(IProfile profile) {
    return FromAida.points(profile, FromAida.sameOrder(profile.dimension()))
        .withTitles(FromAida.titles(profile));
  }

  /** Copies a cloud that has not been converted, with its weights. */
  public static Sample fromAida(ICloud cloud) {
    return FromAida.sample(cloud, FromAida.sameOrder(cloud.dimension()))
        .withTitles(FromAida.titles(cloud));
  }

  /** Copies a point set, whose last coordinate is the value. */
  public static Points fromAida(IDataPointSet points) {
    return FromAida.points(points);
  }

  /** Returns a histogram as an {@code IHistogram1D}, {@code 2D} or {@code 3D}. */
  public static IHistogram toAida(String name, Histogram histogram) {
    return toAida().histogram(name, histogram);
  }

  /** Returns points as a point set. Those made from bins get half the width as their x error. */
  public static IDataPointSet toAida(String name, Points points) {
    return toAida().points(name, points);
  }

  /**
   * Returns a sample as an {@code ICloud1D}, {@code 2D} or {@code 3D} that never converts itself.
   */
  public static ICloud toAida(String name, Sample sample) {
    return toAida().cloud(name, sample);
  }

  private static ToAida toAida() {
    return new ToAida(IAnalysisFactory.create());
  }
}
