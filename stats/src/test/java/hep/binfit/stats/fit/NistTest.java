package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hep.binfit.stats.data.Points;
import hep.binfit.stats.internal.math.Vectors;
import hep.binfit.stats.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * NIST's Statistical Reference Datasets for nonlinear regression, read in place, against their
 * certified values.
 */
class NistTest {
  private static final Path FOLDER =
      Path.of(System.getProperty("binfit.corpus", "../../shared/corpus")).resolveSibling("nist");
  private static final Pattern MODEL =
      Pattern.compile("(?s)\n\\s*(?:y|log\\[y])\\s*=(.*?)\\+\\s*e\\s*\n");
  private static final Pattern PARAMETER =
      Pattern.compile("(?m)^\\s*(b\\d)\\s*=\\s*(\\S+)\\s+(\\S+)\\s+(\\S+)\\s+\\S+\\s*$");
  private static final Pattern DEVIATION =
      Pattern.compile("Residual Standard Deviation:\\s*(\\S+)");

  @Test
  void reachesTheCertifiedValuesFromBothStarts() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "NIST's files are not at " + FOLDER);
    List<String> missed = new ArrayList<>();
    List<Path> files;
    try (Stream<Path> all = Files.list(FOLDER)) {
      files = all.filter(file -> file.toString().endsWith(".dat")).sorted().toList();
    }
    assertThat(files).hasSize(27);
    for (Path file : files) {
      String text = Files.readString(file).replace("\r", "");
      List<MatchResult> parameters = PARAMETER.matcher(text).results().toList();
      for (int start : new int[] {2, 3}) {
        Fitter fitter = Fitter.withDefaults();
        for (MatchResult parameter : parameters) {
          fitter = fitter.withStart(parameter.group(1), Double.parseDouble(parameter.group(start)));
        }
        FitResult fit = fitter.fit(points(text), model(text));
        boolean right =
            parameters.stream()
                .allMatch(
                    one ->
                        Math.abs(
                                fit.parameter(one.group(1)).value()
                                        / Double.parseDouble(one.group(4))
                                    - 1)
                            < 1e-4);
        String name = file.getFileName() + " from start " + (start - 1);
        assertThat(right || !fit.isValid()).as("%s is valid and wrong:%n%s", name, fit).isTrue();
        if (!right || !fit.isValid()) {
          missed.add(name + "\n" + fit);
        }
      }
    }
    assertThat(missed).isEmpty();
  }

  private static Model model(String text) {
    return Model.parse(
        first(MODEL, text)
            .replace('[', '(')
            .replace(']', ')')
            .replace("arctan", "atan")
            .replace("x1", "x")
            .replace("x2", "y"));
  }

  /** Every point has the certified residual deviation as its error. */
  private static Points points(String text) {
    double[][] rows =
        text.substring(text.lastIndexOf("Data:"))
            .lines()
            .skip(1)
            .filter(line -> !line.isBlank())
            .map(
                line ->
                    Stream.of(line.trim().split("\\s+")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    double[][] x = new double[rows[0].length - 1][];
    Arrays.setAll(x, d -> Stream.of(rows).mapToDouble(row -> row[1 + d]).toArray());
    double[] y =
        Stream.of(rows)
            .mapToDouble(row -> text.contains("log[y]") ? Math.log(row[0]) : row[0])
            .toArray();
    return Points.of(x, y, Vectors.filled(y.length, Double.parseDouble(first(DEVIATION, text))));
  }

  private static String first(Pattern pattern, String text) {
    return pattern.matcher(text).results().findFirst().orElseThrow().group(1);
  }
}
