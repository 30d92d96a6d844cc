package hep.binfit.samples.papers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hep.binfit.plots.internal.page.PlotFile;
import hep.binfit.stats.toys.Toys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A paper's study, held against studies.json, which an independent Python program computed. With
 * -Dbinfit.long=true it is the full run of samples/validate. The report, the plot and the
 * comparison are left in target/validation.
 */
final class Rerun {
  static final boolean LONG = Boolean.getBoolean("binfit.long");

  private static final Path ROOT = Path.of(System.getProperty("binfit.root"));
  private static final Path OUTPUT = ROOT.resolve("samples/target/validation");

  final Report report = new Report();
  private final String name;
  private final JsonNode studies;
  private final List<String> compared = new ArrayList<>();
  private final List<String> apart = new ArrayList<>();

  Rerun(Paper paper, int shortToys) throws IOException {
    name = paper.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    Path reference = ROOT.resolve("stats/src/test/resources/reference/studies.json");
    studies = new ObjectMapper().readTree(reference.toFile()).get("studies");
    List<String> log = new ArrayList<>();
    paper.study(new Simulation(Toys.of(LONG ? paper.defaultToys() : shortToys), log::add), report);
    Files.createDirectories(OUTPUT);
    Files.write(OUTPUT.resolve(name + ".log"), log);
    Files.writeString(OUTPUT.resolve(name + ".txt"), report.toString());
    PlotFile.of(OUTPUT.resolve(name + ".png"), true).write(paper.plot(report));
  }

  /** Returns a part of studies.json, by its JSON pointer. */
  JsonNode reference(String pointer) {
    return studies.requiredAt(pointer);
  }

  /** Compares a mean with a pair of value and error, which came from so many toys. */
  void compare(String what, Estimate ours, JsonNode pair, double toys) {
    compare(what, ours, pair.get(0).asDouble(), pair.get(1).asDouble(), toys, 0);
  }

  /** Compares two means of the same quantity. */
  void compare(String what, Estimate first, Estimate second) {
    compare(what, first, second.value, second.error, second.toys, 0);
  }

  /** Compares a rate, which may always be off by three toys. */
  void compareRate(String what, Estimate ours, JsonNode rate, double toys) {
    double value = (rate.isArray() ? rate.get(0) : rate).asDouble();
    compare(what, ours, value, Math.sqrt(value * (1 - value) / toys), toys, 3.0 / ours.toys);
  }

  /**
   * Allows four combined errors. Ours is the reference's, scaled to our toys: an error estimated
   * from a few toys is unreliable, and one that a fault had inflated would hide that fault.
   */
  private void compare(
      String what, Estimate ours, double value, double error, double toys, double least) {
    double combined = Math.max(error * Math.sqrt(1 + toys / ours.toys), least / 4);
    double distance = (ours.value - value) / combined;
    String line =
        String.format(Locale.ROOT, "%+.2f errors: %s is %s, not %s", distance, what, ours, value);
    compared.add(line);
    if (!(Math.abs(distance) <= 4)) {
      apart.add(line);
    }
  }

  /** The exempt figures are those that the two programs are known to define differently. */
  void assertAllAgree(int comparisons, String... exempt) throws IOException {
    Files.write(OUTPUT.resolve(name + "-compared.txt"), compared);
    for (String what : exempt) {
      apart.removeIf(line -> line.contains(": " + what + " is "));
    }
    assertThat(apart).isEmpty();
    assertThat(compared).hasSize(comparisons);
  }
}
