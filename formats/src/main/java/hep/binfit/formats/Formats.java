package hep.binfit.formats;

import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.internal.aida.AidaReader;
import hep.binfit.formats.internal.geant4.Geant4Reader;
import hep.binfit.formats.internal.hepdata.HepDataCsv;
import hep.binfit.formats.internal.hepdata.HepDataTables;
import hep.binfit.formats.internal.numpy.NumpyReader;
import hep.binfit.formats.internal.root.RootReader;
import hep.binfit.formats.internal.table.TableReader;
import hep.binfit.formats.internal.uhi.UhiReader;
import hep.binfit.formats.internal.workspace.PatchSet;
import hep.binfit.formats.internal.workspace.WorkspaceReader;
import hep.binfit.formats.internal.yoda.YodaReader;
import hep.binfit.stats.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.Collectors;

/** Unpacks a file and hands it to the format that recognises it. */
final class Formats {
  /** Of the text formats, the one whose mark is in the earliest line wins, then the first here. */
  private static final Format[] ALL = {
    RootReader.FORMAT,
    NumpyReader.FORMAT,
    AidaReader.FORMAT,
    HepDataTables.FORMAT,
    WorkspaceReader.FORMAT,
    PatchSet.FORMAT,
    UhiReader.FORMAT,
    Geant4Reader.FORMAT,
    HepDataCsv.FORMAT,
    YodaReader.FORMAT,
    YodaReader.FLAT_FORMAT,
  };

  private static final String GZIP = "\037\213";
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
    String magic = magic(source);
    if (magic.startsWith(GZIP)) {
      return open(source.gunzipped(), options, wrappings + 1);
    }
    if (ZipFiles.recognises(magic) || TarFiles.recognises(magic)) {
      if (wrappings == MOST_WRAPPINGS) {
        throw new BadInputException("this is an archive inside an archive; unpack the outer one");
      }
      return ZipFiles.recognises(magic)
          ? Archive.open("zip", ZipFiles::list, source, options)
          : Archive.open("tar", TarFiles::list, source, options);
    }
    for (Format format : ALL) {
      if (format instanceof Format.OfBytes && ((Format.OfBytes) format).recognises(magic)) {
        return ((Format.OfBytes) format).open(source);
      }
    }
    ForeignFormats.refuse(magic);
    Text text = new Text(source, options);
    return formatOf(text).open(text);
  }

  /** Opens a file of an archive, which may have gzip around it but is no archive itself. */
  static FormatReader openMember(Source source, TextOptions options) throws IOException {
    return open(withoutGzip(source), options, MOST_WRAPPINGS);
  }

  static Source withoutGzip(Source source) throws IOException {
    return magic(source).startsWith(GZIP) ? source.gunzipped() : source;
  }

  private static String magic(Source source) throws IOException {
    return new String(source.head(TarFiles.BLOCK), StandardCharsets.ISO_8859_1);
  }

  /** A text with no format's mark is a plain table. */
  private static Format.OfText formatOf(Text text) throws IOException {
    if (text.head().indexOf('\0') >= 0) {
      throw new BadInputException(
          "the file is binary, or damaged, and in no format that binfit reads: "
              + Arrays.stream(ALL).map(Format::name).collect(Collectors.joining(", "))
              + " or a plain table");
    }
    for (Iterator<String> lines = text.firstLines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      for (Format format : ALL) {
        if (format instanceof Format.OfText && ((Format.OfText) format).recognises(line, text)) {
          return (Format.OfText) format;
        }
      }
    }
    ForeignFormats.refuseText(text.head());
    return TableReader.FORMAT;
  }
}
