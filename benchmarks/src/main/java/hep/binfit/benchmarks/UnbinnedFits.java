package hep.binfit.benchmarks;

import hep.aida.ICloud1D;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Unbinned fits of a Gaussian to a cloud through {@code IFitter}. */
@State(Scope.Thread)
public class UnbinnedFits {
  private static final int EVENTS = 100_000;

  @Param({"uml", "unbinned"})
  public String method;

  private ICloud1D cloud;
  private IFitter fitter;

  static UnbinnedFits by(String method) {
    UnbinnedFits fits = new UnbinnedFits();
    fits.method = method;
    fits.prepare();
    return fits;
  }

  /** Simulates the events. */
  @Setup
  public void prepare() {
    Jaida jaida = new Jaida();
    cloud = jaida.cloud(Growth.gaussianEvents(EVENTS));
    fitter = jaida.fitter(method);
  }

  /** Fits them. Both sides compute the covariance as part of the fit. */
  @Benchmark
  public IFitResult fit() {
    return fitter.fit(cloud, "g", new double[] {0.35 * EVENTS, 0.1, 1.1}, "range=\"(-8,8)\"");
  }
}
