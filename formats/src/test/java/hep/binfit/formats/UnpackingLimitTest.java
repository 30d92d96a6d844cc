package hep.binfit.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small gzip file is refused by the limit that it passes, not by the memory that runs out. */
class UnpackingLimitTest {
  public static void main(String[] arguments) {
    DataFile.open(Path.of(arguments[0])).close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          value/            | 1      | 1100 | limit of 1073741824 bytes in one decompressed object
          value/            | 1/     | 101  | limit of 100000000 values in a sample
          low,high,content/ | 0,1,1/ | 11   | limit of 10000000 bins in a histogram
          """)
  void inASmallHeap(String head, String row, int millions, String limit, @TempDir Path folder)
      throws IOException, InterruptedException {
    Path file = folder.resolve("large.csv.gz");
    byte[] million = packed(row.repeat(1_000_000));
    try (OutputStream out = Files.newOutputStream(file)) {
      out.write(packed(head));
      for (int i = 0; i < millions; i++) {
        out.write(million);
      }
    }
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                file.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("BadInputException", limit);
    assertThat(java.waitFor()).isEqualTo(1);
  }

  private static byte[] packed(String lines) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    }
    return bytes.toByteArray();
  }
}
