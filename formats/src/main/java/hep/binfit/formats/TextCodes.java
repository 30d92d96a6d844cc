package hep.binfit.formats;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/**
 * Reads a column of texts as numbers: each text that it is compared with has one, all others -1.
 */
final class TextCodes implements ToDoubleFunction<String> {
  private static final int MOST_LISTED = 20;

  private final String column;
  private final Map<String, Integer> codes = new LinkedHashMap<>();
  private final BitSet found = new BitSet();

  /** The first different texts, with one more than is listed to show that there are more. */
  private final Map<String, String> seen = new LinkedHashMap<>();

  TextCodes(String column) {
    this.column = column;
  }

  /** Returns the number that a text will be read as. */
  int codeOf(String text) {
    codes.putIfAbsent(text, codes.size());
    return codes.getOrDefault(text, -1);
  }

  @Override
  public double applyAsDouble(String text) {
    if (seen.size() <= MOST_LISTED) {
      seen.computeIfAbsent(text, Decimals::quoted);
    }
    int code = codes.getOrDefault(text, -1);
    if (code >= 0) {
      found.set(code);
    }
    return code;
  }

  /** After the last entry, warns of each text that none had, since it is probably mistyped. */
  void warnOfAbsent(List<Warning> warnings) {
    Set<String> listed = new TreeSet<>();
    seen.values().stream().limit(MOST_LISTED).forEach(listed::add);
    String values = String.join(", ", listed) + (seen.size() > MOST_LISTED ? " and more" : "");
    codes.forEach(
        (text, code) -> {
          if (!found.get(code) && !seen.isEmpty()) {
            warnings.add(
                Doubt.UNUSED_SETTING.because(
                    "no event has "
                        + Decimals.quoted(text)
                        + " in the column '"
                        + column
                        + "', which holds "
                        + values,
                    "check the spelling; letter case and blanks count"));
          }
        });
  }
}
