package hep.binfit.benchmarks;

import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Fits of small histograms through the Java API, each with its covariance. */
@State(Scope.Thread)
public class JavaFits {
  private static final String PEAK = "amplitude*exp(-0.5*((x-mean)/sigma)^2)";

  @Param({"g", "g+p1", "bern2"})
  public String model;

  @Param("bakercousins")
  public String method;

  /** Whether the model is written out as a formula. */
  @Param("false")
  public boolean formula;

  /** Whether start values are given, or come from the data. */
  @Param("true")
  public boolean started;

  private Spectra spectra;
  private Model parsed;
  private Fitter fitter;

  /** Simulates the data. */
  @Setup
  public void prepare() {
    spectra = Spectra.of(model);
    parsed = Model.parse(formula ? asFormula(model) : spectra.model);
    fitter = Fitter.of(FitMethod.parse(method));
    fitter = started ? Spectra.starting(fitter, parsed, spectra.start()) : fitter;
  }

  /** Fits the next histogram. */
  @Benchmark
  public double[][] fit() {
    return fitter.fit(spectra.next(), parsed).covariance();
  }

  static String asFormula(String shapes) {
    return shapes.replace("g", PEAK).replace("p1", "p0+p1*x");
  }
}
