package hep.binfit.formats.internal.aida;

import hep.binfit.formats.internal.Decimals;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Limits;
import java.io.IOException;
import java.io.Reader;

/**
 * Steps through the elements of an XML file. AIDA keeps all its data in attributes, so numbers are
 * parsed where they lie and text between tags is passed over. That makes it about three times as
 * fast as the JDK's StAX, and it cannot load a DTD or an entity.
 */
final class XmlScanner {
  private static final int MOST_ATTRIBUTES = 256;

  private final XmlBuffer buffer;
  private final Decimals decimals = new Decimals();
  private final String[] open = new String[(int) Limits.NESTING.maximum()];

  /** For each attribute: the start and end of its name, and the start and end of its value. */
  private final int[] bounds = new int[4 * MOST_ATTRIBUTES];

  private int boundCount;
  private int depth;
  private boolean empty;

  XmlScanner(Reader in) {
    buffer = new XmlBuffer(in);
  }

  /** Returns how many elements are open, the present one included. */
  int depth() {
    return depth;
  }

  /** Returns the present element's name. */
  String name() {
    return open[depth - 1];
  }

  /**
   * Moves to the next child of the element that is open at a depth, passing over what earlier
   * children hold. Returns false once that element has ended.
   */
  boolean nextChild(int parent) throws IOException {
    while (true) {
      if (empty) {
        empty = false;
        depth--;
      }
      if (depth < parent) {
        return false;
      }
      if (!buffer.seek('<')) {
        if (depth > 0) {
          throw buffer.truncated();
        }
        return false;
      }
      if (readMarkup() && depth == parent + 1) {
        return true;
      }
    }
  }

  boolean has(String attribute) {
    return find(attribute) >= 0;
  }

  /** Returns an attribute's text, or the empty text if it is missing. */
  String text(String attribute) {
    int at = find(attribute);
    return at < 0 ? "" : textAt(at);
  }

  /** Returns an attribute that has to be a number. */
  double number(String attribute) {
    int at = find(attribute);
    if (at < 0) {
      throw refusal("has no attribute " + attribute);
    }
    return numberAt(at, attribute);
  }

  /** Returns an attribute that has to be a number, if it is there. */
  double number(String attribute, double otherwise) {
    int at = find(attribute);
    return at < 0 ? otherwise : numberAt(at, attribute);
  }

  /** Returns an attribute as a number, or NaN if it is none. */
  double numberOrNaN(String attribute) {
    int at = find(attribute);
    return at < 0 ? Double.NaN : decimals.parse(buffer.chars, bounds[at + 2], bounds[at + 3]);
  }

  /** Returns an attribute that has to be a count. */
  long count(String attribute) {
    double value = number(attribute);
    if (!Decimals.isWhole(value) || value < 0) {
      throw refusal(
          "has " + attribute + "=" + Decimals.quoted(text(attribute)) + ", which is no count");
    }
    return (long) value;
  }

  /** Returns a refusal of the present element. */
  BadInputException refusal(String cause) {
    return new BadInputException("<" + name() + "> at line " + buffer.line() + " " + cause);
  }

  private double numberAt(int at, String attribute) {
    double value = decimals.parse(buffer.chars, bounds[at + 2], bounds[at + 3]);
    if (Double.isNaN(value)) {
      value = decimals.parse(textAt(at));
      if (Double.isNaN(value) && !Decimals.isNaN(textAt(at))) {
        throw refusal(
            "has " + attribute + "=" + Decimals.quoted(textAt(at)) + ", which is not a number");
      }
    }
    return value;
  }

  private String textAt(int at) {
    return XmlText.unescaped(
        new String(buffer.chars, bounds[at + 2], bounds[at + 3] - bounds[at + 2]));
  }

  private int find(String attribute) {
    for (int at = 0; at < boundCount; at += 4) {
      if (buffer.matches(bounds[at], bounds[at + 1], attribute)) {
        return at;
      }
    }
    return -1;
  }

  /** Reads what starts at a '<', and tells whether it was a start tag. */
  private boolean readMarkup() throws IOException {
    if (buffer.position + 1 == buffer.limit && !buffer.more()) {
      throw buffer.truncated();
    }
    char kind = buffer.chars[buffer.position + 1];
    if (kind == '?') {
      buffer.skipPast("?>");
    } else if (kind == '!') {
      skipDeclaration();
    } else {
      while (!(kind == '/' ? readEndTag() : readStartTag())) {
        if (!buffer.more()) {
          throw buffer.truncated();
        }
      }
    }
    return kind != '?' && kind != '!' && kind != '/';
  }

  /** What a DOCTYPE declares inside brackets starts with '<' again, and is skipped in turn. */
  private void skipDeclaration() throws IOException {
    if (buffer.startsWith("<!--") || buffer.startsWith("<![CDATA[")) {
      buffer.skipPast(buffer.startsWith("<!--") ? "-->" : "]]>");
      return;
    }
    while (buffer.position < buffer.limit || buffer.more()) {
      char c = buffer.chars[buffer.position++];
      if (c == '>' || c == '[') {
        return;
      }
      if (c == '"' || c == '\'') {
        buffer.skipPast(String.valueOf(c));
      }
    }
    throw buffer.truncated();
  }

  /** Returns false, having changed nothing, if the tag runs past the buffer. */
  private boolean readEndTag() {
    int start = buffer.position + 2;
    int end = nameEnd(start);
    int close = skipSpace(end);
    if (close >= buffer.limit) {
      return false;
    }
    if (depth == 0 || buffer.chars[close] != '>' || !buffer.matches(start, end, name())) {
      throw buffer.malformed(
          "the end tag "
              + Decimals.quoted(new String(buffer.chars, start, end - start))
              + " does not close "
              + (depth == 0 ? "anything" : Decimals.quoted(name())));
    }
    depth--;
    buffer.position = close + 1;
    return true;
  }

  /** Returns false if the tag runs past the buffer. */
  private boolean readStartTag() {
    char[] chars = buffer.chars;
    int start = buffer.position + 1;
    int end = nameEnd(start);
    int i = skipSpace(end);
    boundCount = 0;
    while (i < buffer.limit && chars[i] != '>' && chars[i] != '/') {
      i = skipSpace(readAttribute(i));
    }
    boolean closed = i < buffer.limit && chars[i] == '/';
    i += closed ? 1 : 0;
    if (i >= buffer.limit) {
      return false;
    }
    if (chars[i] != '>' || end == start) {
      throw buffer.malformed("a tag has a stray character");
    }
    if (depth == open.length) {
      throw buffer.malformed("it is past the limit of " + open.length + " levels of nesting");
    }
    // Siblings mostly have one name, so its string is made once.
    if (open[depth] == null || !buffer.matches(start, end, open[depth])) {
      open[depth] = new String(chars, start, end - start);
    }
    depth++;
    empty = closed;
    buffer.position = i + 1;
    return true;
  }

  /** Returns where the attribute ends, which is the buffer's limit if it runs past that. */
  private int readAttribute(int start) {
    char[] chars = buffer.chars;
    int limit = buffer.limit;
    int end = nameEnd(start);
    int equals = skipSpace(end);
    int quote = skipSpace(equals + 1);
    if (quote >= limit) {
      return limit;
    }
    char mark = chars[quote];
    if (chars[equals] != '=' || (mark != '"' && mark != '\'') || boundCount == bounds.length) {
      throw buffer.malformed("an attribute is not of the form name=\"value\"");
    }
    int close = quote + 1;
    while (close < limit && chars[close] != mark) {
      close++;
    }
    bounds[boundCount++] = start;
    bounds[boundCount++] = end;
    bounds[boundCount++] = quote + 1;
    bounds[boundCount++] = close;
    return Math.min(limit, close + 1);
  }

  private int nameEnd(int start) {
    char[] chars = buffer.chars;
    int i = start;
    while (i < buffer.limit
        && (chars[i] > '>' || (chars[i] > ',' && chars[i] < '<' && chars[i] != '/'))) {
      i++;
    }
    return i;
  }

  private int skipSpace(int start) {
    int i = start;
    while (i < buffer.limit && buffer.chars[i] <= ' ') {
      i++;
    }
    return i;
  }
}
