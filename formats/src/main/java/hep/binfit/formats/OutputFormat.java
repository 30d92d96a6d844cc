package hep.binfit.formats;

import hep.binfit.formats.internal.aida.AidaWriter;
import hep.binfit.formats.internal.table.TableWriter;
import hep.binfit.formats.internal.uhi.UhiWriter;
import hep.binfit.formats.internal.yoda.YodaWriter;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/**
 * A format that binfit writes. Each write returns warnings for what the format cannot hold.
 *
 * <pre>{@code
 * Histogram mass = Histogram.of(Axis.uniform(3, 80, 100), 4, 19, 6);
 * OutputFile file = OutputFile.of(Paths.get("mass.yoda"), false);
 * List<Warning> lost = OutputFormat.YODA.write(mass, "mass", file);
 * }</pre>
 */
public enum OutputFormat {
  /** The plain table. */
  CSV(".csv"),
  /** The JSON form of the Unified Histogram Interface, schema 1. */
  UHI(".json"),
  /** AIDA XML, as JAIDA reads it. */
  AIDA(".aida"),
  /** YODA text. */
  YODA(".yoda");

  private static final String GZIP = ".gz";

  private final String extension;

  OutputFormat(String extension) {
    this.extension = extension;
  }

  /** Returns the format that a file's name asks for: .csv, .json, .aida or .yoda, perhaps .gz. */
  public static OutputFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (OutputFormat format : values()) {
      if (name.endsWith(format.extension) || name.endsWith(format.extension + GZIP)) {
        return format;
      }
    }
    throw new BadInputException(
        "the name '"
            + file
            + "' shows no format that binfit writes; end it in .csv, .json, .aida or .yoda");
  }

  /**
   * Writes data to a file, with gzip if its name ends in .gz.
   *
   * @param name the object's path inside the file
   */
  public List<Warning> write(Data data, String name, OutputFile file) {
    List<Warning> warnings = new ArrayList<>();
    file.write(
        out -> {
          if (file.toString().toLowerCase(Locale.ROOT).endsWith(GZIP)) {
            try (OutputStream packed = new GZIPOutputStream(out)) {
              warnings.addAll(write(data, name, packed));
            }
          } else {
            warnings.addAll(write(data, name, out));
          }
        });
    return Collections.unmodifiableList(warnings);
  }

  /** Writes data as UTF-8 to a stream, which stays open. */
  public List<Warning> write(Data data, String name, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    List<Warning> warnings = new ArrayList<>();
    String path = name.isEmpty() || name.endsWith("/") ? name + "data" : name;
    if (this == CSV) {
      TableWriter.write(data, text, warnings);
    } else if (this == UHI) {
      UhiWriter.write(data, path, text, warnings);
    } else if (this == AIDA) {
      AidaWriter.write(data, path, text, warnings);
    } else {
      YodaWriter.write(data, path, text, warnings);
    }
    text.flush();
    return Collections.unmodifiableList(new ArrayList<>(new LinkedHashSet<>(warnings)));
  }
}
