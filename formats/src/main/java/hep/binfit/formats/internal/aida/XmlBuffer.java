package hep.binfit.formats.internal.aida;

import hep.binfit.stats.BadInputException;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;

/** The window of characters that the XML scanner works in, which always holds a whole tag. */
final class XmlBuffer {
  /** A fault in the XML itself, after which nothing further can be read. */
  static final class Malformed extends BadInputException {
    private static final long serialVersionUID = 1L;

    Malformed(String message) {
      super(message);
    }
  }

  private static final int LONGEST_TAG = 1 << 24;

  private final Reader in;
  char[] chars = new char[1 << 16];
  int position;
  int limit;
  private long linesBefore;

  XmlBuffer(Reader in) {
    this.in = in;
  }

  /** Drops what lies before the position and reads on. Returns false at the end of the file. */
  boolean more() throws IOException {
    linesBefore += lineEnds();
    System.arraycopy(chars, position, chars, 0, limit - position);
    limit -= position;
    position = 0;
    if (limit == chars.length) {
      if (limit >= LONGEST_TAG) {
        throw malformed("a tag never ends");
      }
      chars = Arrays.copyOf(chars, 2 * limit);
    }
    int before = limit;
    for (int count = 0; count >= 0 && limit < chars.length; ) {
      count = in.read(chars, limit, chars.length - limit);
      limit += Math.max(0, count);
    }
    return limit > before;
  }

  /** Moves to the next occurrence of a character, or returns false if there is none. */
  boolean seek(char wanted) throws IOException {
    do {
      int i = position;
      while (i < limit && chars[i] != wanted) {
        i++;
      }
      position = i;
    } while (position == limit && more());
    return position < limit;
  }

  /** Tells whether a text stands at the position. */
  boolean startsWith(String text) throws IOException {
    if (limit - position < text.length()) {
      more();
    }
    return matches(position, Math.min(limit, position + text.length()), text);
  }

  /** Moves past the next occurrence of a text. */
  void skipPast(String end) throws IOException {
    while (seek(end.charAt(0))) {
      if (startsWith(end)) {
        position += end.length();
        return;
      }
      position++;
    }
    throw truncated();
  }

  boolean matches(int from, int to, String text) {
    if (to - from != text.length()) {
      return false;
    }
    for (int i = from; i < to; i++) {
      if (chars[i] != text.charAt(i - from)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of the line at the position. */
  long line() {
    return linesBefore + lineEnds() + 1;
  }

  Malformed malformed(String cause) {
    return new Malformed("the XML is malformed at line " + line() + ": " + cause);
  }

  Malformed truncated() {
    return new Malformed(
        "the file is truncated at line "
            + line()
            + ": its XML is not closed; if a program wrote"
            + " it, check that the program committed its tree");
  }

  private int lineEnds() {
    int count = 0;
    for (int i = 0; i < position; i++) {
      count += chars[i] == '\n' ? 1 : 0;
    }
    return count;
  }
}
