package hep.binfit.benchmarks;

import hep.aida.IFitResult;
import hep.aida.IHistogram1D;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Sampling;

/** The checks of JAIDA's fits. They stand apart, since this class loads only if JAIDA is there. */
final class JaidaAgreement {
  private static final int MOST_CALLS = 400;

  private JaidaAgreement() {}

  /** JAIDA's chi2 is neyman at the bins' centres. */
  static void ofChiSquare(String model) {
    Spectra spectra = Spectra.of(model);
    Jaida jaida = new Jaida();
    for (int i = 0; i < Spectra.COUNT; i++) {
      IFitResult theirs =
          jaida
              .fitter("chi2")
              .fit(jaida.histogram(spectra.histograms().get(i)), model, spectra.start());
      Fitter neyman = Fitter.of(FitMethod.NEYMAN).withSampling(Sampling.CENTER);
      Agreement.check("chi2", spectra.fit(neyman, i), theirs.fittedParameters());
    }
  }

  /** A user's Gaussian ends where the named one does, within 400 settings of its parameters. */
  static void ofOwnFunction() {
    Spectra spectra = Spectra.of("g");
    Jaida jaida = new Jaida();
    for (int i = 0; i < Spectra.COUNT; i++) {
      IHistogram1D histogram = jaida.histogram(spectra.histograms().get(i));
      OwnGaussian own = new OwnGaussian();
      own.setParameters(spectra.start());
      IFitResult ours = jaida.fitter("bakercousins").fit(histogram, own);
      Agreement.check(
          "the user's function", spectra.fit(Fitter.withDefaults(), i), ours.fittedParameters());
      if (own.calls >= MOST_CALLS) {
        throw new IllegalStateException("the parameters were set " + own.calls + " times");
      }
      Fitter neyman = Fitter.of(FitMethod.NEYMAN).withSampling(Sampling.CENTER);
      Agreement.check(
          "chi2",
          spectra.fit(neyman, i),
          jaida.fitter("chi2").fit(histogram, own).fittedParameters());
    }
  }

  /** JAIDA's uml is not extended. The best amplitude for its shape gives the observed events. */
  static void ofUnbinned() {
    FitResult ours = Binfit.details(UnbinnedFits.by("unbinned").fit());
    IFitResult theirs = UnbinnedFits.by("uml").fit();
    double sigma = theirs.fittedParameter("sigma");
    double amplitude = ours.binsUsed() / (sigma * Math.sqrt(2 * Math.PI));
    Agreement.check("uml", ours, new double[] {amplitude, theirs.fittedParameter("mean"), sigma});
  }
}
