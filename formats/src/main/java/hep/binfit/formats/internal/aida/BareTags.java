package hep.binfit.formats.internal.aida;

import java.io.IOException;
import java.io.Reader;

/**
 * Passes on only the tags of a text, on their own lines and inside one root, so that a strict
 * parser accepts what AIDA's writers leave malformed.
 *
 * <p>AIDA keeps all its data in attributes. Everything between tags is dropped, so the parser never
 * sees a DTD or an entity, whatever its settings. In a value, the characters that some writers do
 * not escape are escaped. So is every ampersand: the parser hands references on as they are
 * written, since it would refuse some, such as JAIDA's for the halves of a surrogate pair.
 */
final class BareTags extends Reader {
  /** The element that is put around the text. It is never closed. */
  static final String ROOT = "binfit-file";

  /** The empty element that follows the text, unless that ends inside its markup. */
  static final String END = "binfit-end";

  private final Reader in;
  private final char[] input = new char[1 << 13];
  private int position;
  private int limit;

  private final StringBuilder output = new StringBuilder("<" + ROOT + ">");
  private int given;
  private boolean ended;
  private boolean cut;

  BareTags(Reader in) {
    this.in = in;
  }

  /** Tells whether the text ends inside its markup, and the parser has come that far. */
  boolean isCut() {
    return cut && given == output.length();
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (given == output.length()) {
      output.setLength(0);
      given = 0;
    }
    while (!ended && output.length() - given < length) {
      int c = next();
      if (c == '<') {
        markup();
        cut = ended;
      } else if (c == '\n') {
        output.append('\n');
      } else if (ended) {
        output.append("<" + END + "/>");
      }
    }
    int count = Math.min(length, output.length() - given);
    output.getChars(given, given + count, target, offset);
    given += count;
    return count == 0 && length > 0 ? -1 : count;
  }

  private void markup() throws IOException {
    int c = next();
    if (c == '?') {
      skipPast('?', 1, '>');
    } else if (c == '!') {
      skipDeclaration();
    } else {
      output.append('<');
      for (; !ended && c != '>'; c = next()) {
        output.append(c < ' ' && c != '\n' ? ' ' : (char) c);
        if (c == '"' || c == '\'') {
          copyValue((char) c);
        }
      }
      output.append(ended ? "" : ">");
    }
  }

  private void copyValue(char quote) throws IOException {
    for (int c = next(); !ended; c = next()) {
      if (c == quote) {
        output.append(quote).append(' ');
        return;
      } else if (c == '<' || c == '&') {
        output.append("&#").append(c).append(';');
      } else if (c < ' ' ? c != '\t' && c != '\n' && c != '\r' : c >= Character.MIN_SURROGATE) {
        output.append("&#38;#").append(c).append(';');
      } else {
        output.append((char) c);
      }
    }
  }

  /** What a DOCTYPE declares inside brackets starts with '<' again, and is skipped in turn. */
  private void skipDeclaration() throws IOException {
    int c = skip();
    if (c == '[') {
      skipPast(']', 2, '>');
    } else if (c == '-' && skip() == '-') {
      skipPast('-', 2, '>');
    } else {
      for (; !ended && c != '>' && c != '['; c = skip()) {
        if (c == '"' || c == '\'') {
          skipPast(c, 0, c);
        }
      }
    }
  }

  /** Skips past a character that follows a run of another. */
  private void skipPast(int repeated, int times, int last) throws IOException {
    int run = 0;
    for (int c = skip(); !ended && (c != last || run < times); c = skip()) {
      run = c == repeated ? run + 1 : 0;
    }
  }

  private int skip() throws IOException {
    int c = next();
    if (c == '\n') {
      output.append('\n');
    }
    return c;
  }

  private int next() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(input));
      ended = limit == 0;
    }
    return ended ? -1 : input[position++];
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
