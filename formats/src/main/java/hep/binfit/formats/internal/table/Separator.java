package hep.binfit.formats.internal.table;

import hep.binfit.formats.internal.Fields;
import hep.binfit.formats.internal.RangeText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds what separates a table's fields. */
public final class Separator {
  /** Stands for the separator of a table with one column. No line holds it. */
  static final char NONE = '\n';

  /** So many lines show how a table is laid out. */
  static final int MOST_LINES = 500;

  private static final int MOST_TITLES = 10;
  private static final char[] CANDIDATES = {'\t', ';', '|', ',', Fields.BLANKS};

  private Separator() {}

  /**
   * Returns the separator of a known header, or else the one under which most digits fall into
   * cells that are numbers or ranges.
   */
  public static char of(List<String> all, char decimalMark) {
    List<String> lines = all.subList(0, Math.min(all.size(), MOST_LINES));
    for (char candidate : new char[] {';', '|', ','}) {
      if (lines.stream().limit(MOST_TITLES).anyMatch(line -> isKnownHeader(line, candidate))) {
        return candidate;
      }
    }
    TableNumbers numbers = new TableNumbers('.');
    char best = NONE;
    long most = digitsInNumbers(lines, NONE, numbers);
    for (char candidate : CANDIDATES) {
      if (!splitsData(lines, candidate, numbers)) {
        continue;
      }
      long digits = digitsInNumbers(lines, candidate, numbers);
      boolean takesTie = best == NONE && !(candidate == ',' && decimalMark == ',');
      if (digits > most || (digits == most && takesTie)) {
        best = candidate;
        most = digits;
      }
    }
    return best == '\t' && isAlignedByTabs(lines) ? Fields.BLANKS : best;
  }

  /** Tells whether a table that splits at commas could be one column with decimal commas. */
  static boolean mayBeDecimalCommas(List<String> rows) {
    TableNumbers numbers = new TableNumbers(',');
    return rows.stream().allMatch(row -> !row.contains(" ") && !Double.isNaN(numbers.parse(row)));
  }

  private static boolean isKnownHeader(String line, char separator) {
    return Fields.of(line, separator).stream().filter(name -> Role.named(name).isPresent()).count()
        > 2;
  }

  /** A candidate that shows only in a title or a stray line is not the separator. */
  private static boolean splitsData(List<String> lines, char candidate, TableNumbers numbers) {
    int split = 0;
    int whole = 0;
    for (String line : lines) {
      List<String> fields = new ArrayList<>();
      Fields.split(line, candidate, fields);
      if (fields.stream().anyMatch(numbers::isNumber)) {
        split += fields.size() > 1 ? 1 : 0;
        whole += fields.size() > 1 ? 0 : 1;
      }
    }
    return split > whole;
  }

  private static long digitsInNumbers(List<String> lines, char separator, TableNumbers numbers) {
    long digits = 0;
    for (String line : lines) {
      for (String field : Fields.of(line, separator)) {
        if (numbers.isNumber(field) || RangeText.of(field).isPresent()) {
          for (int i = 0; i < field.length(); i++) {
            digits += Character.isDigit(field.charAt(i)) ? 1 : 0;
          }
        }
      }
    }
    return digits;
  }

  /** People line columns up with as many tabs as it takes, so the count differs between lines. */
  private static boolean isAlignedByTabs(List<String> lines) {
    Set<Integer> byTabs = new HashSet<>();
    Set<Integer> byBlanks = new HashSet<>();
    for (String line : lines) {
      if (line.indexOf('\t') >= 0) {
        byTabs.add(Fields.of(line, '\t').size());
        byBlanks.add(Fields.of(line, Fields.BLANKS).size());
      }
    }
    return byTabs.size() > 1 && byBlanks.size() == 1;
  }
}
