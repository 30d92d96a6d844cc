package hep.binfit.formats;

import hep.binfit.stats.BadInputException;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/** Files that binfit knows by their first bytes but does not read. */
final class ForeignFormats {
  private static final String SAVE_SHEET = "save the sheet as CSV";
  private static final String PICKLE =
      "a Python pickle, which binfit never loads; save the arrays with numpy.savez";
  private static final Pattern SPE =
      Pattern.compile("\\s*\\$(SPEC_ID|SPEC_REM|DATE_MEA|MEAS_TIM|DATA):");
  private static final Pattern MCA = Pattern.compile("\\s*<<PMCA SPECTRUM>>");

  private static final String[][] KNOWN = {
    {"\3\0\0j", "binary (WBXML) AIDA, not XML text; write it again with the option binary=false"},
    {"\320\317\021\340", "an old Excel workbook (.xls) or another office file; " + SAVE_SHEET},
    {"\211HDF", "HDF5; save the histogram as UHI JSON"},
    {"\200\2", PICKLE},
    {"\200\3", PICKLE},
    {"\200\4", PICKLE},
    {"\200\5", PICKLE},
    {"PAR1\025", "Parquet" + byPandas("read_parquet")},
    {"ARROW1\0", "Arrow (Feather)" + byPandas("read_feather")},
    {"BZh91AY", "packed with bzip2; unpack it, or pack it with gzip"},
    {"\3757zXZ", "packed with xz; unpack it, or pack it with gzip"},
    {"(\265/\375", "packed with zstd; unpack it, or pack it with gzip"},
    {"%PDF", "a PDF document; give a file of numbers"},
    {"\211PNG", "a picture; give a file of numbers"},
  };

  private ForeignFormats() {}

  /** Refuses a file that starts as one of these, its bytes given as ISO 8859-1 characters. */
  static void refuse(String magic) {
    for (String[] format : KNOWN) {
      if (magic.startsWith(format[0])) {
        throw new BadInputException("the file is " + format[1]);
      }
    }
  }

  /** Refuses a text that starts as a multichannel analyser's own file. */
  static void refuseText(String head) {
    if (SPE.matcher(head).lookingAt()) {
      throw spectrum("an ORTEC or IAEA spectrum (.Spe)", "below $DATA: and its line of channels");
    }
    if (MCA.matcher(head).lookingAt()) {
      throw spectrum("an Amptek spectrum (.mca)", "between <<DATA>> and <<END>>");
    }
  }

  /** Refuses a zip archive that is a document of an office program. */
  static void refuseOffice(ZipFile zip) {
    if (zip.getEntry("xl/workbook.xml") != null) {
      throw new BadInputException(
          "the file is an Excel workbook (.xlsx)" + byPandas("read_excel") + ", or " + SAVE_SHEET);
    }
    if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
      throw new BadInputException("this is a spreadsheet or another office file; save it as CSV");
    }
  }

  private static String byPandas(String reader) {
    return ", which binfit does not read; convert it to CSV with pandas."
        + reader
        + "(FILE).to_csv('out.csv', index=False)";
  }

  private static BadInputException spectrum(String format, String where) {
    return new BadInputException(
        "the file is "
            + format
            + ", which binfit does not read; copy the counts "
            + where
            + " into a file of their own, and read that with --as counts");
  }
}
