package hep.binfit.formats;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads files that a test gives as text or bytes. */
final class Texts {
  private Texts() {}

  static DataFile open(String text) {
    return DataFile.open("file", text.getBytes(StandardCharsets.UTF_8));
  }

  static Reading read(String text) {
    return read(text, "", ReadOptions.NONE);
  }

  static Reading read(String text, String path) {
    return read(text, path, ReadOptions.NONE);
  }

  static Reading read(String text, Meaning meaning) {
    return read(text, "", ReadOptions.NONE.withMeaning(meaning));
  }

  static Reading read(String text, String path, ReadOptions options) {
    try (DataFile file = open(text)) {
      return file.read(path, options);
    }
  }

  static Reading read(byte[] bytes, String path) {
    try (DataFile file = DataFile.open("file", bytes)) {
      return file.read(path);
    }
  }

  static Histogram histogram(String text) {
    return (Histogram) read(text).data();
  }

  static Points points(String text) {
    return (Points) read(text).data();
  }

  static List<String> codes(Reading reading) {
    return reading.warnings().stream().map(Warning::code).toList();
  }

  /** Returns each point's value, error below and error above. */
  static double[] valuesAndErrors(Points points) {
    return IntStream.range(0, points.size())
        .boxed()
        .flatMapToDouble(
            i -> DoubleStream.of(points.value(i), points.errorBelow(i), points.errorAbove(i)))
        .toArray();
  }

  static void assertRefused(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("file")
        .hasMessageContaining(message);
  }
}
