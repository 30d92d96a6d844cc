package hep.binfit.formats;

import hep.binfit.formats.internal.RandomBytes;
import hep.binfit.formats.internal.Source;
import hep.binfit.stats.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists the files of a tar archive: POSIX's, with the long names of pax and of GNU tar. */
final class TarFiles {
  /** The length of a header, to which each file is padded too. */
  static final int BLOCK = 512;

  // Where a header's fields start. Each ends where the next one starts.
  private static final int NAME = 0;
  private static final int MODE = 100;
  private static final int SIZE = 124;
  private static final int TIME = 136;
  private static final int CHECKSUM = 148;
  private static final int TYPE = 156;
  private static final int MAGIC = 257;
  private static final int FOLDER = 345;
  private static final int PADDING = 500;

  private static final char GNU_LONG_NAME = 'L';
  private static final char PAX_HEADER = 'x';
  private static final int LONGEST_NOTE = 1 << 20;
  private static final Pattern PAX_PATH = Pattern.compile("(?m)^\\d+ path=(.*)$");

  private TarFiles() {}

  static boolean recognises(String firstBytes) {
    return firstBytes.startsWith("ustar\0", MAGIC) || firstBytes.startsWith("ustar  \0", MAGIC);
  }

  /** Adds the files to an archive, which closes what is opened here. */
  static void list(Source source, Archive archive) throws IOException {
    RandomBytes tar = source.randomAccess();
    archive.keep(tar);
    String longName = "";
    for (long at = 0; ; ) {
      byte[] header = tar.read(at, BLOCK);
      if (Arrays.equals(header, new byte[BLOCK])) {
        return;
      }
      check(header);
      long start = at + BLOCK;
      long size = octal(header, SIZE, TIME);
      char type = (char) header[TYPE];
      if (type == GNU_LONG_NAME || type == PAX_HEADER) {
        byte[] note = tar.read(start, (int) Math.min(size, LONGEST_NOTE));
        String text = text(note, 0, note.length);
        Matcher path = PAX_PATH.matcher(text);
        longName = type == GNU_LONG_NAME ? text : path.find() ? path.group(1) : "";
      } else {
        if (type == '0' || type == '\0') {
          String name = longName.isEmpty() ? name(header) : longName;
          archive.addFile(name.replaceAll("^\\./", ""), size, () -> tar.stream(start, size));
        }
        longName = "";
      }
      at = start + (size + BLOCK - 1) / BLOCK * BLOCK;
    }
  }

  /** The checksum is the sum of the header's bytes, with spaces in its own place. */
  private static void check(byte[] header) {
    long sum = 0;
    for (int i = 0; i < BLOCK; i++) {
      sum += i >= CHECKSUM && i < TYPE ? ' ' : header[i] & 0xff;
    }
    if (sum != octal(header, CHECKSUM, TYPE)) {
      throw damaged();
    }
  }

  /** GNU tar, whose mark ends in a space, has other things where POSIX has the folder. */
  private static String name(byte[] header) {
    String folder = header[MAGIC + 5] == 0 ? text(header, FOLDER, PADDING) : "";
    return (folder.isEmpty() ? "" : folder + "/") + text(header, NAME, MODE);
  }

  private static long octal(byte[] header, int start, int end) {
    String digits = text(header, start, end).trim();
    if (!digits.matches("[0-7]+")) {
      throw damaged();
    }
    return Long.parseLong(digits, 8);
  }

  private static String text(byte[] bytes, int start, int end) {
    return new String(bytes, start, end - start, StandardCharsets.UTF_8).split("\0", 2)[0];
  }

  private static BadInputException damaged() {
    return new BadInputException("the tar archive's list of files is damaged; copy it again");
  }
}
