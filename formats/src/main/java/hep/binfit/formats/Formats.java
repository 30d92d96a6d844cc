package hep.binfit.formats;

import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.internal.JsonDocument;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.internal.aida.AidaReader;
import hep.binfit.formats.internal.aida.AidaWriter;
import hep.binfit.formats.internal.geant4.Geant4Reader;
import hep.binfit.formats.internal.hepdata.HepDataCsv;
import hep.binfit.formats.internal.hepdata.HepDataTables;
import hep.binfit.formats.internal.hepdata.YamlDocuments;
import hep.binfit.formats.internal.root.RootReader;
import hep.binfit.formats.internal.table.TableReader;
import hep.binfit.formats.internal.table.TableWriter;
import hep.binfit.formats.internal.uhi.UhiReader;
import hep.binfit.formats.internal.uhi.UhiWriter;
import hep.binfit.formats.internal.yoda.YodaReader;
import hep.binfit.formats.internal.yoda.YodaWriter;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;

/** Picks the reader that a file's first bytes call for. Only that reader's classes are loaded. */
final class Formats {
  private static final int MOST_WRAPPINGS = 3;

  private Formats() {}

  static FormatReader open(Source source, TextOptions options) throws IOException {
    return open(source, options, 0);
  }

  private static FormatReader open(Source source, TextOptions options, int wrappings)
      throws IOException {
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
    if (magic.startsWith("PK\3\4") || magic.startsWith("PK\5\6")) {
      if (wrappings == MOST_WRAPPINGS) {
        throw new BadInputException("this is an archive inside an archive; unpack the outer one");
      }
      return ZipArchive.open(source, options);
    }
    ForeignFormats.refuse(magic);
    return openText(new Text(source, options), options);
  }

  /** Opens a file of an archive, which may have gzip around it but is no archive itself. */
  static FormatReader openMember(Source source, TextOptions options) throws IOException {
    boolean packed = new String(source.head(2), StandardCharsets.ISO_8859_1).equals("\037\213");
    return open(packed ? source.gunzipped() : source, options, MOST_WRAPPINGS);
  }

  static void write(OutputFormat format, Data data, String name, Writer out, List<Warning> warnings)
      throws IOException {
    String path = name.isEmpty() || name.endsWith("/") ? name + "data" : name;
    if (format == OutputFormat.CSV) {
      TableWriter.write(data, out, warnings);
    } else if (format == OutputFormat.UHI) {
      UhiWriter.write(data, path, out, warnings);
    } else if (format == OutputFormat.AIDA) {
      AidaWriter.write(data, path, out, warnings);
    } else {
      YodaWriter.write(data, path, out, warnings);
    }
  }

  private static FormatReader openText(Text text, TextOptions options) throws IOException {
    if (text.head().indexOf('\0') >= 0) {
      throw new BadInputException(
          "the file is binary, or damaged, and in no format that binfit reads: ROOT, AIDA XML,"
              + " YODA, UHI JSON, HEPData, Geant4 CSV or a plain table");
    }
    ForeignFormats.refuseText(text.head());
    boolean first = true;
    BufferedReader head = new BufferedReader(new StringReader(text.head()));
    for (String raw = head.readLine(); raw != null; raw = head.readLine()) {
      String line = raw.trim();
      if (line.isEmpty() || line.startsWith("```") || line.startsWith("//")) {
        continue;
      }
      if (first && line.startsWith("<")) {
        return AidaReader.read(text);
      }
      if (first && line.startsWith("{")) {
        return HepDataTables.isYaml(text.head(), true) ? openYaml(text) : openJson(text);
      }
      first = false;
      if (line.startsWith("#class tools::histo::", line.startsWith("\"") ? 1 : 0)) {
        return Geant4Reader.read(text, options);
      }
      if (line.contains("#: ")
          && line.matches("\"?#: (table_doi:|name:|description:|keyword |.*,,).*")) {
        return HepDataCsv.read(text, options);
      }
      if (!line.startsWith("#") && HepDataTables.isYaml(line, false)) {
        return openYaml(text);
      }
      if (line.contains("BEGIN ")
          && line.matches("#* *BEGIN +(YODA_|HISTO|PROFILE|SCATTER|PLOT|VALUE|COUNTER).*")) {
        return YodaReader.read(text);
      }
    }
    return TableReader.read(text, options);
  }

  private static FormatReader openYaml(Text text) throws IOException {
    return HepDataTables.read(YamlDocuments.read(text), text);
  }

  private static FormatReader openJson(Text text) throws IOException {
    Document top = JsonDocument.read(text);
    return top.get(HepDataTables.KEY).exists()
        ? HepDataTables.read(Collections.singletonList(top), text)
        : UhiReader.read(top, text);
  }
}
