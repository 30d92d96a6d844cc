package hep.binfit.formats;

import hep.binfit.formats.internal.Source;
import hep.binfit.stats.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Lists the files of a zip archive. */
final class ZipFiles {
  private ZipFiles() {}

  static boolean recognises(String firstBytes) {
    return firstBytes.startsWith("PK\3\4") || firstBytes.startsWith("PK\5\6");
  }

  /** Adds the files to an archive, which closes what is opened here. */
  static void list(Source source, Archive archive) throws IOException {
    Path file = source.file();
    if (file == null) {
      Path copy = source.temporaryCopy();
      archive.keep(() -> Files.deleteIfExists(copy));
      file = copy;
    }
    // This charset is only for names not marked as UTF-8, and accepts any bytes.
    ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    archive.keep(zip);
    ForeignFormats.refuseOffice(zip);
    for (ZipEntry entry : entries(zip)) {
      archive.addFile(
          entry.getName(),
          entry.getSize(),
          () -> new CheckedEntry(zip.getInputStream(entry), entry));
    }
  }

  private static List<? extends ZipEntry> entries(ZipFile zip) {
    try {
      return zip.stream().filter(entry -> !entry.isDirectory()).collect(Collectors.toList());
    } catch (IllegalArgumentException e) {
      throw new BadInputException("the zip archive's list of files is damaged; copy it again", e);
    }
  }

  /** ZipFile does not compare an entry with its checksum, so damage could pass as other digits. */
  private static final class CheckedEntry extends CheckedInputStream {
    private final ZipEntry entry;
    private long size;

    CheckedEntry(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      size += Math.max(0, count);
      if (size > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw new ZipException("'" + entry.getName() + "' does not match its checksum");
      }
      return count;
    }
  }
}
