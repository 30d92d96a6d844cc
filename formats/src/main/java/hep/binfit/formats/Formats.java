package hep.binfit.formats;

import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.root.internal.RootReader;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Picks the reader that a file's first bytes call for. Only that reader's classes are loaded. */
final class Formats {
  private static final int MOST_WRAPPINGS = 3;

  private Formats() {}

  static FormatReader open(Source source, TextOptions options) throws IOException {
    return open(source, options, 0);
  }

  static FormatReader open(Source source, TextOptions options, int wrappings) throws IOException {
    if (wrappings > MOST_WRAPPINGS) {
      throw new BadInputException(
          "the file is packed more than " + MOST_WRAPPINGS + " times over; unpack it first");
    }
    String magic = new String(source.head(8), StandardCharsets.ISO_8859_1);
    if (magic.startsWith("root\0")) {
      return RootReader.open(source);
    }

    if (magic.startsWith("\037\213")) {
      return open(source.gunzipped(), options, wrappings + 1);
    }
    throw new BadInputException("the file is in no format that binfit reads");
  }

  static void write(OutputFormat format, Data data, String name, Writer out, List<Warning> warnings)
      throws IOException {
    throw new BadInputException(format + " is not written");
  }
}
