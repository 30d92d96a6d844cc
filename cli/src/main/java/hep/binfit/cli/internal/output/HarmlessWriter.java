package hep.binfit.cli.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;

/**
 * Spells out the characters that would steer a terminal, which a title or a name in a file may
 * hold. The spelling is JSON's, so JSON that passes through keeps its meaning.
 */
public final class HarmlessWriter extends Writer {
  private final Writer target;

  public HarmlessWriter(Writer target) {
    this.target = target;
  }

  /** Returns users' text as one cell of a table: harmless, and without line breaks. */
  public static String cell(String text) {
    StringBuilder cell = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      cell.append(steers(c) ? spelled(c) : String.valueOf(c));
    }
    return cell.toString();
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    int from = offset;
    int end = offset + length;
    for (int i = offset; i < end; i++) {
      char c = text[i];
      if (steers(c) && c != '\n' && c != '\t') {
        target.write(text, from, i - from);
        boolean endsLine = c == '\r' && i + 1 < end && text[i + 1] == '\n';
        target.write(endsLine ? "" : spelled(c));
        from = i + 1;
      }
    }
    target.write(text, from, end - from);
  }

  @Override
  public void flush() throws IOException {
    target.flush();
  }

  @Override
  public void close() throws IOException {
    target.close();
  }

  /** Control characters, line separators, and the marks that reverse the direction of writing. */
  private static boolean steers(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  private static String spelled(char c) {
    return String.format(Locale.ROOT, "\\u%04x", (int) c);
  }
}
