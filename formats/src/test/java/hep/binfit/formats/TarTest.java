package hep.binfit.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.data.Points;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Archives that Python's tarfile wrote in the form of a HEPData download (see arrays.py). */
class TarTest {
  private static final Path FOLDER = Path.of("src/test/resources/python");
  private static final String TABLE = "t".repeat(80) + ".yaml";

  @ParameterizedTest
  @ValueSource(strings = {"pax", "gnu", "ustar"})
  void onlyTheTablesAreListedUnderTheirLongNames(String form) {
    try (DataFile file = DataFile.open(FOLDER.resolve(form + ".tar.gz"))) {
      assertThat(file.objects())
          .extracting(StoredObject::path)
          .containsExactly("HEPData-ins0000000-v1-yaml/" + TABLE);
      assertThat(file.warnings()).isEmpty();
      assertThat(((Points) file.read(TABLE).data()).value(0)).isEqualTo(7);
    }
  }

  @Test
  void aSubmissionThatHoldsItsTablesIsRead() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      for (String name : List.of("submission.yaml", "other.yaml")) {
        out.putNextEntry(new ZipEntry(name));
        out.write("dependent_variables: [{header: {name: y}}]".getBytes(StandardCharsets.UTF_8));
      }
    }
    try (DataFile file = DataFile.open("a.zip", zip.toByteArray())) {
      assertThat(file.objects()).hasSize(2);
    }
  }

  @Test
  void aDamagedOrTruncatedArchiveIsRefused() throws IOException {
    byte[] packed = Files.readAllBytes(FOLDER.resolve("ustar.tar.gz"));
    byte[] tar = new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes();
    assertThatThrownBy(() -> DataFile.open("a.tar", Arrays.copyOf(tar, 2600)))
        .hasMessageContainingAll("a.tar", "truncated");
    tar[1024 + 130]++;
    assertThatThrownBy(() -> DataFile.open("a.tar", tar))
        .hasMessageContaining("list of files is damaged");
  }
}
