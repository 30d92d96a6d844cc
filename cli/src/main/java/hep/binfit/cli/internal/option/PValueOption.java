package hep.binfit.cli.internal.option;

import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.PValueMethod;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that says where a fit's p-value comes from. */
public final class PValueOption {
  @Option(
      names = "--p-value",
      paramLabel = "NAME",
      order = 152,
      completionCandidates = Choices.PValueMethods.class,
      description =
          "The test behind a fit's p-value: ${COMPLETION-CANDIDATES}. Default: calibrated for a "
              + "likelihood, otherwise chi2.")
  public @Nullable String name;

  /** Returns the method, if one was given. */
  public Optional<PValueMethod> asked() {
    return Optional.ofNullable(name).map(PValueMethod::parse);
  }

  /** Returns a fitter with this option. */
  public Fitter configure(Fitter fitter) {
    return asked().map(fitter::withPValue).orElse(fitter);
  }
}
