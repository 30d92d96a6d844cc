package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;

import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IHistogram1D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/**
 * Toys through IFitter: a Poisson number of unit-Gaussian events in 100 bins, fitted with "g". With
 * {@code -Dbinfit.toys=10000} it prints the table of docs/validation.md.
 */
class BiasTest extends HostTest {
  private static final boolean LONG = System.getProperty("binfit.toys") != null;
  private static final int TOYS = Integer.getInteger("binfit.toys", 2000);
  private static final List<String> UNBIASED = List.of("bakercousins", "iwls");

  @Test
  void theYieldIsUnbiasedAndTheMeanIsCovered() {
    List<String> methods = new ArrayList<>(UNBIASED);
    if (LONG && isRealHost()) {
      methods.addAll(List.of("chi2", "cleverchi2", "bml"));
    }
    Logger.getLogger("").setLevel(Level.WARNING);
    List<Tally> all = new ArrayList<>();
    for (int events : LONG ? new int[] {20, 50, 200, 1000, 10000} : new int[] {50, 200}) {
      List<Tally> tallies =
          methods.stream()
              .map(method -> new Tally(fits.createFitter(method, "jminuit"), events))
              .toList();
      for (int toy = 0; toy < TOYS; toy++) {
        IHistogram1D h = gaussian("toy", poisson(events));
        tallies.forEach(tally -> tally.add(h));
      }
      all.addAll(tallies);
    }
    if (LONG) {
      all.forEach(System.out::println);
    }
    assertThat(all)
        .filteredOn(tally -> UNBIASED.contains(tally.fitter.fitMethodName()))
        .isNotEmpty()
        .allSatisfy(
            tally -> {
              assertThat(Math.abs(tally.bias())).isLessThan(4 * tally.standardError());
              assertThat(tally.coverage()).isBetween(63.0, 73.0);
              assertThat(tally.failures()).isLessThan(0.5);
            });
  }

  private int poisson(int mean) {
    int count = -1;
    for (double time = 0; time < mean; time -= Math.log(1 - random.nextDouble())) {
      count++;
    }
    return count;
  }

  /** One method's fits at one size. Its figures are in percent. */
  private static final class Tally {
    private final IFitter fitter;
    private final int events;
    private int good;
    private int covered;
    private double sum;
    private double squares;

    Tally(IFitter fitter, int events) {
      this.fitter = fitter;
      this.events = events;
    }

    void add(IHistogram1D h) {
      IFitResult result;
      try {
        result = fitter.fit(h, "g");
      } catch (RuntimeException failure) {
        return;
      }
      double[] p = result.fittedParameters();
      double[] errors = result.errors();
      if (result.isValid()
          && Double.isFinite(p[0])
          && Math.abs(p[1]) <= 5
          && Math.abs(p[2]) <= 5
          && DoubleStream.of(errors).allMatch(e -> e > 0 && Double.isFinite(e))) {
        double excess = 100 * (p[0] * Math.abs(p[2]) * Math.sqrt(2 * Math.PI) / 0.1 / events - 1);
        good++;
        covered += Math.abs(p[1]) <= errors[1] ? 1 : 0;
        sum += excess;
        squares += excess * excess;
      }
    }

    double bias() {
      return sum / good;
    }

    double standardError() {
      return Math.sqrt((squares / good - bias() * bias()) / good);
    }

    double coverage() {
      return 100.0 * covered / good;
    }

    double failures() {
      return 100.0 * (TOYS - good) / TOYS;
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "%-13s N %5d  yield bias %+7.2f +- %.2f  coverage %.1f  failed %.2f",
          fitter.fitMethodName(),
          events,
          bias(),
          standardError(),
          coverage(),
          failures());
    }
  }
}
