package hep.binfit.samples;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.HistogramFiller;
import hep.binfit.stats.internal.text.Numbers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes the files of samples/data. The algorithms of {@link Random} and {@link StrictMath} are part
 * of Java's specification, so every machine makes the same bytes.
 */
public final class SimulatedData {
  private static final Axis MIXTURE = Axis.uniform(10, 0, 10);
  private static final Axis UNEQUAL = Axis.of(0, 5, 10, 15, 20, 30, 40, 60, 80, 120, 200);

  private final Random random;

  private SimulatedData(long seed) {
    random = new Random(seed);
  }

  /** Writes the files into the folder that the one argument names. */
  public static void main(String[] args) throws IOException {
    if (args.length != 1) {
      System.err.println("give the folder to write to, such as samples/data");
      System.exit(2);
    }
    Path folder = Files.createDirectories(Paths.get(args[0]));
    for (Map.Entry<String, String> file : files().entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue().getBytes(StandardCharsets.UTF_8));
    }
  }

  /** Returns each file's text by its name. */
  static Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    files.put("peak.csv", new SimulatedData(1).peak());
    files.put("weighted.csv", new SimulatedData(2).weighted());
    files.put("efficiency.csv", new SimulatedData(3).efficiency());
    files.put("variable.csv", new SimulatedData(4).variable());
    files.put("spot.csv", new SimulatedData(5).spot());
    files.put("lifetimes.csv", new SimulatedData(6).lifetimes());
    files.put("events.csv", new SimulatedData(7).events());
    files.put("mixture.csv", new SimulatedData(8).mixture(60, 240, 1));
    files.put("signal.csv", new SimulatedData(9).mixture(100_000, 0, 1e-5));
    files.put("background.csv", new SimulatedData(10).mixture(0, 100_000, 1e-5));
    files.put("systematics.csv", systematics());
    files.put("bump.csv", new SimulatedData(21).bump());
    files.put("photons.csv", new SimulatedData(22).photons());
    files.put("dimuon.csv", new SimulatedData(23).dimuon());
    files.put("deposits.csv", new SimulatedData(24).deposits());
    files.put("reweighted.csv", new SimulatedData(25).reweighted());
    files.put("signal-small.csv", new SimulatedData(26).mixture(200, 0, 1.0 / 200));
    files.put("background-small.csv", new SimulatedData(27).mixture(0, 400, 1.0 / 400));
    files.put("probes.csv", new SimulatedData(28).probes());
    return files;
  }

  private String deposits() {
    HistogramFiller filler = filler(Axis.uniform(40, 40, 200));
    repeat(3000, () -> filler.fill(80 + 5 * landau() + gaussian(0, 8)));
    return table(
        "3000 deposits from a Landau (location 80, scale 5), with Gaussian noise (sigma 8)",
        filler);
  }

  private String reweighted() {
    HistogramFiller filler = filler(UNEQUAL);
    repeat(
        2000,
        () -> {
          double x = exponential(60);
          filler.fill(x, 0.5 * StrictMath.exp(x / 60 - x / 25));
        });
    return table("2000 events that fall as exp(-x/60), weighted to fall as exp(-x/25)", filler);
  }

  private String probes() {
    return text(
        "500 events in a Gaussian (mean 91, sigma 2.5) that pass with the chance 0.85,"
            + " and 300 flat ones that pass with the chance 0.3",
        "mass,passed",
        800,
        i ->
            i < 500
                ? row(gaussian(91, 2.5), random.nextDouble() < 0.85 ? 1 : 0)
                : row(uniform(70, 110), random.nextDouble() < 0.3 ? 1 : 0));
  }

  private String dimuon() {
    HistogramFiller filler = filler(Axis.uniform(40, 70, 110));
    repeat(260, () -> filler.fill(gaussian(91.2, 2.2)));
    repeat(500, () -> filler.fill(70 + exponential(25)));
    String titles =
        "\n# title: Z #rightarrow #mu^{+}#mu^{-}, simulated\n# x title: m_{#mu#mu} [GeV]\n";
    return table("260 events in a Gaussian (mean 91.2, sigma 2.2) on a fall as exp(-x/25)", filler)
        .replaceFirst("\n", titles);
  }

  private String peak() {
    HistogramFiller filler = filler(Axis.uniform(40, 70, 150));
    repeat(30, () -> filler.fill(gaussian(91, 3)));
    repeat(30, () -> filler.fill(uniform(70, 150)));
    return table("30 events in a Gaussian (mean 91, sigma 3) and 30 flat ones", filler);
  }

  private String weighted() {
    HistogramFiller filler = filler(Axis.uniform(30, 76, 106));
    DoubleSupplier weight = () -> uniform(0.2, 0.8);
    repeat(1000, () -> filler.fill(gaussian(91, 3), weight.getAsDouble()));
    repeat(1000, () -> filler.fill(uniform(76, 106), weight.getAsDouble()));
    return table(
        "1000 events in a Gaussian (mean 91, sigma 3) and 1000 flat ones; weights from 0.2 to 0.8",
        filler);
  }

  private String efficiency() {
    Axis axis = Axis.uniform(12, 0, 60);
    return text(
        "a logistic turn-on (plateau 0.95, midpoint 25, width 4) at the bins' centres",
        "low,high,passed,trials",
        axis.bins(),
        bin -> {
          int trials = 120 - 8 * bin;
          double chance = 0.95 / (1 + StrictMath.exp((25 - axis.center(bin)) / 4));
          long passed = random.doubles(trials).filter(u -> u < chance).count();
          return row(axis.edge(bin), axis.edge(bin + 1), (double) passed, trials);
        });
  }

  private String variable() {
    HistogramFiller filler = filler(UNEQUAL);
    repeat(500, () -> filler.fill(exponential(25)));
    return table("500 events that fall as exp(-x/25), in unequal bins", filler);
  }

  private String spot() {
    Binning grid = Binning.of(Axis.uniform(10, -5, 5), Axis.uniform(10, -5, 5));
    HistogramFiller filler = new HistogramFiller(grid);
    repeat(400, () -> filler.fill(new double[] {gaussian(0.5, 1), gaussian(-1, 1.2)}, 1));
    Histogram counts = filler.toHistogram();
    return text(
        "400 events in a Gaussian (means 0.5 and -1, sigmas 1 and 1.2)",
        "xlow,xhigh,ylow,yhigh,content",
        grid.size(),
        bin -> edges(grid, bin, 0) + "," + edges(grid, bin, 1) + "," + row(counts.content(bin)));
  }

  private String bump() {
    HistogramFiller filler = filler(Axis.uniform(60, 100, 160));
    repeat(6000, () -> filler.fill(100 + exponential(30)));
    repeat(100, () -> filler.fill(gaussian(125, 2)));
    return table("100 events in a Gaussian (mean 125, sigma 2) on a fall as exp(-x/30)", filler);
  }

  /** Draws from x^-1.5 above 1, and keeps an event with the chance that the cut-off leaves. */
  private String photons() {
    double[] energies =
        random
            .doubles()
            .map(u -> 1 / ((1 - u) * (1 - u)))
            .filter(x -> x < 100 && random.nextDouble() < StrictMath.exp(-7.8 * x / 35))
            .limit(600)
            .toArray();
    return text(
        "600 energies from x^-1.5 exp(-7.8 x/35), from 1 to 100",
        "value",
        600,
        i -> row(energies[i]));
  }

  private String lifetimes() {
    return text("200 decay times with the mean 2.2", "value", 200, i -> row(exponential(2.2)));
  }

  private String events() {
    return text(
        "150 events in a Gaussian (mean 91, sigma 3) and 150 flat ones; pt falls as exp(-pt/20)",
        "mass,pt,weight",
        300,
        i ->
            row(
                i % 2 == 0 ? gaussian(91, 3) : uniform(70, 110),
                exponential(20),
                uniform(0.5, 1.5)));
  }

  /** Data and templates are drawn from the same two shapes. */
  private String mixture(int signal, int background, double weight) {
    HistogramFiller filler = filler(MIXTURE);
    repeat(signal, () -> filler.fill(gaussian(6, 0.8), weight));
    repeat(background, () -> filler.fill(10 * (1 - Math.sqrt(random.nextDouble())), weight));
    return table(
        signal
            + " events in a Gaussian (mean 6, sigma 0.8) and "
            + background
            + " that fall as 10 - x, each of weight "
            + row(weight),
        filler);
  }

  /** An error of 5% on the 240 background events of the mixture, common to all bins. */
  private static String systematics() {
    double[] shift = new double[MIXTURE.bins()];
    Arrays.setAll(shift, bin -> 0.05 * 240 * (10 - MIXTURE.center(bin)) / 50);
    return "# Simulated: the covariance of a 5% error on the background of mixture.csv.\n"
        + Arrays.stream(shift)
            .mapToObj(own -> row(Arrays.stream(shift).map(other -> own * other).toArray()) + "\n")
            .collect(Collectors.joining());
  }

  private double gaussian(double mean, double sigma) {
    return mean + sigma * random.nextGaussian();
  }

  private double uniform(double lower, double upper) {
    return lower + (upper - lower) * random.nextDouble();
  }

  private double exponential(double mean) {
    return -mean * StrictMath.log(1 - random.nextDouble());
  }

  /** Landau's is the stable law with alpha = beta = 1, drawn as by Chambers, Mallows and Stuck. */
  private double landau() {
    double angle = uniform(0, Math.PI);
    return -angle / StrictMath.tan(angle)
        - StrictMath.log(exponential(1) * StrictMath.sin(angle) / angle);
  }

  private static HistogramFiller filler(Axis axis) {
    return new HistogramFiller(Binning.of(axis));
  }

  private static void repeat(int times, Runnable event) {
    IntStream.range(0, times).forEach(i -> event.run());
  }

  private static String table(String truth, HistogramFiller filler) {
    Histogram sums = filler.toHistogram();
    return text(
        truth,
        sums.isWeighted() ? "low,high,content,sumw2,entries" : "low,high,content",
        sums.size(),
        bin ->
            edges(sums.binning(), bin, 0)
                + ","
                + (sums.isWeighted()
                    ? row(sums.content(bin), sums.sumOfSquaredWeights(bin), sums.binEntries(bin))
                    : row(sums.content(bin))));
  }

  private static String text(String truth, String header, int rows, IntFunction<String> row) {
    return IntStream.range(0, rows)
        .mapToObj(row)
        .collect(Collectors.joining("\n", "# Simulated: " + truth + ".\n" + header + "\n", "\n"));
  }

  private static String edges(Binning grid, int bin, int axis) {
    int index = grid.index(bin, axis);
    return row(grid.axis(axis).edge(index), grid.axis(axis).edge(index + 1));
  }

  private static String row(double... numbers) {
    return Arrays.stream(numbers)
        .mapToObj(n -> Numbers.text(n, 6))
        .collect(Collectors.joining(","));
  }
}
