package hep.binfit.cli;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.formats.DataFile;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Outflow;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Opens what each release's convert wrote. The expected values are the tables that it was given, in
 * .ci/record-release, less what docs/formats.md says that a format cannot hold.
 */
class ReleasedFilesTest {
  private static final Axis FOUR = Axis.uniform(4, 0, 4);
  private static final Axis EIGHT = Axis.uniform(8, 0, 8);

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("files")
  void aFileOpensWhole(Release release, String name) {
    try (DataFile file = DataFile.open(release.folder().resolve("files").resolve(name))) {
      String[] parts = name.split("\\.");
      assertThat(file.warnings()).isEmpty();
      assertThat(file.objects().stream().map(object -> file.read(object.path()).data()).toList())
          .as("%s of %s", name, release)
          .usingRecursiveComparison()
          .withComparatorForType(Double::compare, Double.class)
          .isEqualTo(expected(parts[0], parts[1]));
    }
  }

  static List<Arguments> files() throws IOException {
    List<Arguments> files = new ArrayList<>();
    for (Release release : Release.all()) {
      try (var names = Files.list(release.folder().resolve("files")).map(Path::getFileName)) {
        names.sorted().forEach(name -> files.add(Arguments.of(release, name.toString())));
      }
    }
    return files;
  }

  private static List<Data> expected(String name, String format) {
    Histogram passed = Histogram.of(FOUR, 0, 6, 19, 18);
    Histogram trials = Histogram.of(FOUR, 20, 25, 30, 18);
    if (name.equals("efficiency")) {
      return format.equals("csv")
          ? List.of(Efficiency.of(passed, trials))
          : List.of(passed, trials);
    }
    return List.of(
        switch (name) {
          case "counts" ->
              Histogram.of(EIGHT, 52, 37, 24, 31, 16, 7, 0, 4)
                  .withEntries(171)
                  .withTitles(Titles.of("Mass <µµ> & more", "m [GeV]", "events"));
          case "weighted" -> {
            Histogram sums =
                Histogram.of(Axis.of(0, 1, 2, 4, 8), 41.3, 27.7, 33.1, 12.9)
                    .withSumsOfSquaredWeights(30.25, 20.25, 25, 9);
            yield switch (format) {
              case "json" -> sums.withEntries(184);
              case "yoda" -> sums.withBinEntries(64, 45, 52, 23).withEntries(184);
              default -> sums.withBinEntries(64, 45, 52, 23);
            };
          }
          case "plane" ->
              Histogram.of(
                      Binning.of(Axis.of(0, 1, 2), Axis.of(0, 1, 3, 4)), 2.5, 0, -0.5, 7, 0, 0.1)
                  .withSumsOfSquaredWeights(4, 1, 0.25, 9, 0, 0.0625)
                  .withOutflows(List.of(new Outflow(new int[] {-1, 0}, 1.5, 2.25, NaN)));
          case "gaps" -> {
            Histogram whole =
                Histogram.of(FOUR, 9, 0, 5, 2)
                    .withOutflows(
                        List.of(
                            new Outflow(new int[] {-1}, 3, 3, NaN),
                            new Outflow(new int[] {4}, 1, 1, NaN)));
            yield format.equals("csv") || format.equals("yoda") ? whole.withGaps(1) : whole;
          }
          case "labels" -> Histogram.of(Axis.of(0, 1, 2).withLabels(List.of("ee", "e, µ")), 12, 7);
          case "density" -> {
            Points bins = Points.of(Binning.of(Axis.of(0, 1, 3)), row(0.5, 0.1), row(0.25, 0.125));
            // These two write a point's bin as its errors in x.
            yield format.equals("aida") || format.equals("yoda")
                ? bins.withCoordinateErrors(0, row(0.5, 1), row(0.5, 1))
                : bins;
          }
          case "points" ->
              Points.of(row(1, 2, 4), row(2.5, 4.25, 7.5), row(1, 1, 1))
                  .withErrors(row(0.25, 0.5, 1), row(0.5, 0.75, 1))
                  .withCoordinateErrors(0, row(0.125, 0, 0.5), row(0.25, 0, 0.5));
          case "sample" -> Sample.of(0.1, 2.75, 1e-7, 6.5).withWeights(1.5, -0.25, 1, 2);
          case "events" -> Sample.of(0.1, 0.3, 0.4, 0.8, 1.1, 1.5, 2.2, 3.3, 3.4, 3.5, 3.7, 5.9);
          case "scaled" ->
              Histogram.of(FOUR, 13, 9.25, 6, 3.25)
                  .withSumsOfSquaredWeights(3.25, 2.3125, 1.5, 0.8125);
          case "template" -> Histogram.of(EIGHT, 0, 0, 12, 70, 18, 0, 0, 0);
          default -> throw new AssertionError("no expected values for " + name);
        });
  }

  private static double[] row(double... values) {
    return values;
  }
}
