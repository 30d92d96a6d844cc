package hep.binfit.benchmarks;

import hep.aida.IFitResult;
import hep.binfit.aida.Binfit;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.FitResult;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Sampling;

/** The checks of JAIDA's fits. They stand apart, since this class loads only if JAIDA is there. */
final class JaidaAgreement {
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

  /** JAIDA's uml is not extended. The best amplitude for its shape gives the observed events. */
  static void ofUnbinned() {
    FitResult ours = Binfit.details(UnbinnedFits.by("unbinned").fit());
    IFitResult theirs = UnbinnedFits.by("uml").fit();
    double sigma = theirs.fittedParameter("sigma");
    double amplitude = ours.binsUsed() / (sigma * Math.sqrt(2 * Math.PI));
    Agreement.check("uml", ours, new double[] {amplitude, theirs.fittedParameter("mean"), sigma});
  }
}
