package hep.binfit.benchmarks;

import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Sampling;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Another program's likelihood fits of the {@link Spectra} with their errors, in a Python that has
 * it.
 *
 * @param way "iminuit", "RooFit", or the option of ROOT's TH1::Fit
 */
record PeerFits(String way, String model) implements Contender {

  @Override
  public Optional<String> lack() {
    return Python.with(packages()).isPresent() ? Optional.empty() : Optional.of(packages());
  }

  /** Also checks that it reaches binfit's minima of the same cost. */
  @Override
  public Figure measure() throws IOException, InterruptedException {
    Spectra spectra = Spectra.of(model);
    StringBuilder input =
        new StringBuilder(
            line(spectra.start()) + line(spectra.histograms().get(0).binning().axis(0).edges()));
    spectra.histograms().forEach(histogram -> input.append(line(histogram.contents())));
    List<String> lines =
        Python.run(
            packages(),
            input.toString(),
            way.equals("iminuit") ? "iminuit_fits.py" : "root_fits.py",
            way,
            model);
    Fitter same =
        Fitter.withDefaults()
            .withSampling(
                way.equals("L") || way.equals("RooFit") ? Sampling.CENTER : Sampling.INTEGRAL);
    double[] excesses =
        IntStream.range(0, Spectra.COUNT)
            .mapToDouble(
                i -> Agreement.excess(way, spectra.fit(same, i), Python.numbers(lines.get(i))))
            .sorted()
            .toArray();
    double median = excesses[Spectra.COUNT / 2];
    if (!(median < 1)) {
      throw new IllegalStateException(
          way + " ends " + median + " above the minimum, so its cost is another");
    }
    if (median > Agreement.TOLERANCE) {
      System.out.println(
          way + " stops short on " + model + ", by " + Figure.text(median) + " in the median");
    }
    return Figure.seconds(Double.parseDouble(lines.get(Spectra.COUNT)));
  }

  private String packages() {
    return way.equals("iminuit") ? "iminuit, numba" : "ROOT";
  }

  private static String line(double[] numbers) {
    return Arrays.stream(numbers)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(" ", "", "\n"));
  }
}
