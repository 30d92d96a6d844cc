package hep.binfit.formats.internal;

import hep.binfit.stats.BadInputException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the user says about a text file that the file itself cannot tell. */
public final class TextOptions {
  /** The decimal mark when the file is to show which it uses. */
  public static final char ANY_MARK = '?';

  /** Everything is taken from the file. */
  public static final TextOptions NONE = new TextOptions(null, ANY_MARK);

  private final @Nullable Charset encoding;
  private final char decimalMark;

  private TextOptions(@Nullable Charset encoding, char decimalMark) {
    this.encoding = encoding;
    this.decimalMark = decimalMark;
  }

  /** Returns these options with the encoding of a file that has no byte-order mark. */
  public TextOptions withEncoding(Charset encoding) {
    return new TextOptions(encoding, decimalMark);
  }

  /** Returns these options with a point or a comma as the decimal mark of tables. */
  public TextOptions withDecimalMark(char mark) {
    return new TextOptions(encoding, mark);
  }

  /** Returns the encoding, if one was given. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  /** Returns a point, a comma or {@link #ANY_MARK}. */
  public char decimalMark() {
    return decimalMark;
  }

  /** Tells whether all that other options give is given by these too. */
  public boolean includes(TextOptions other) {
    return (other.encoding == null || other.encoding.equals(encoding))
        && (other.decimalMark == ANY_MARK || other.decimalMark == decimalMark);
  }

  /** Returns the encoding that a user has named. */
  public static Charset encodingNamed(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "unknown encoding '" + name + "'; give one such as UTF-8, UTF-16 or windows-1252", e);
    }
  }

  /** Returns the decimal mark that a user has named or written, if it is one. */
  public static Optional<Character> markNamed(String name) {
    if (name.equals(".") || name.equalsIgnoreCase("point")) {
      return Optional.of('.');
    }
    return name.equals(",") || name.equalsIgnoreCase("comma") ? Optional.of(',') : Optional.empty();
  }
}
