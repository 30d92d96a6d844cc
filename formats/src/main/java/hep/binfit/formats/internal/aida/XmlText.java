package hep.binfit.formats.internal.aida;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text in XML attributes. */
final class XmlText {
  private static final String SPECIAL = "<>&\"'";
  private static final List<String> NAMES = Arrays.asList("lt", "gt", "amp", "quot", "apos");
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:(lt|gt|amp|quot|apos)|#(\\d{1,7})|#x(\\p{XDigit}{1,6}));|\r\n|[\t\r\n]");

  private XmlText() {}

  /** Resolves character references. Any other entity stays as it is written. */
  static String unescaped(String raw) {
    Matcher reference = REFERENCE.matcher(raw);
    StringBuilder text = new StringBuilder();
    int done = 0;
    while (reference.find()) {
      int code = ' ';
      if (reference.group(1) != null) {
        code = SPECIAL.charAt(NAMES.indexOf(reference.group(1)));
      } else if (reference.group(2) != null) {
        code = Integer.parseInt(reference.group(2));
      } else if (reference.group(3) != null) {
        code = Integer.parseInt(reference.group(3), 16);
      }
      text.append(raw, done, reference.start())
          .appendCodePoint(Character.isValidCodePoint(code) ? code : 0xFFFD);
      done = reference.end();
    }
    return text.append(raw, done, raw.length()).toString();
  }

  /** Returns a text in ASCII, with a replacement for each character that XML forbids. */
  static String escaped(String text) {
    StringBuilder xml = new StringBuilder();
    for (int code : text.codePoints().toArray()) {
      if (SPECIAL.indexOf(code) >= 0) {
        xml.append('&').append(NAMES.get(SPECIAL.indexOf(code))).append(';');
      } else if (code >= ' ' && code <= '~') {
        xml.append((char) code);
      } else {
        xml.append("&#").append(isAllowed(code) ? code : 0xFFFD).append(';');
      }
    }
    return xml.toString();
  }

  private static boolean isAllowed(int code) {
    if (code < ' ') {
      return code == '\t' || code == '\n' || code == '\r';
    }
    return code < 0xD800 || (code >= 0xE000 && code <= 0xFFFD) || code > 0xFFFF;
  }
}
