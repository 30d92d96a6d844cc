package hep.binfit.formats;

import hep.binfit.stats.BadInputException;

/** Files that binfit knows by their first bytes but does not read. */
final class ForeignFormats {
  private static final String[][] KNOWN = {
    {"\3\0\0j", "binary (WBXML) AIDA, not XML text; write it again with the option binary=false"},
    {"\320\317\021\340", "an Excel file; save it as CSV"},
    {"\211HDF", "HDF5; save the histogram as UHI JSON"},
    {"\223NUMPY", "a NumPy array; save it as text with numpy.savetxt"},
    {"PAR1", "Parquet; save the columns as CSV"},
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
}
