package hep.binfit.benchmarks;

import hep.aida.IFitter;
import hep.aida.IHistogram1D;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Fits of small histograms through {@code IFitter}, by JAIDA's methods or by binfit's. */
@State(Scope.Thread)
public class AidaFits {
  @Param({"g", "g+p1"})
  public String model;

  @Param({"chi2", "bakercousins"})
  public String method;

  private final List<IHistogram1D> histograms = new ArrayList<>();
  private final OwnGaussian own = new OwnGaussian();
  private Spectra spectra;
  private IFitter fitter;

  /** Simulates the data. */
  @Setup
  public void prepare() {
    spectra = Spectra.of(model);
    Jaida jaida = new Jaida();
    spectra.histograms().forEach(histogram -> histograms.add(jaida.histogram(histogram)));
    fitter = jaida.fitter(method);
  }

  /** Fits the next histogram. */
  @Benchmark
  public double fit() {
    return fitter
        .fit(histograms.get(spectra.nextTurn()), model, spectra.start())
        .covMatrixElement(0, 1);
  }

  /** Fits the next histogram of {@code g} with a function of the user's. */
  @Benchmark
  public double fitOwn() {
    own.setParameters(spectra.start());
    return fitter.fit(histograms.get(spectra.nextTurn()), own).covMatrixElement(0, 1);
  }
}
