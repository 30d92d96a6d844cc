package hep.binfit.formats.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A kind of file: its name, how it recognises its own files, and what reads them. */
public abstract class Format {
  /** What other code may need to know of a format, whose name is only for people. */
  public enum Trait {
    /** People and spreadsheets write it too, so the user may give its decimal mark. */
    DECIMAL_MARK,
    /** It does not say what it holds: rows may be events or bins, and values sums or means. */
    UNTYPED,
    /** Its paths hold across files, so an archive does not put the file's name before them. */
    FULL_PATHS
  }

  private final String name;
  private final List<Trait> traits;

  Format(String name, Trait... traits) {
    this.name = name;
    this.traits = Arrays.asList(traits);
  }

  /** Returns the name for people, such as "AIDA XML". */
  public String name() {
    return name;
  }

  /** Tells whether the format has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** A format that is known by its first bytes, and read as its objects are asked for. */
  public static final class OfBytes extends Format {
    /** Opens a file. */
    public interface Opener {
      FormatReader open(Source source) throws IOException;
    }

    private final String magic;
    private final Opener opener;

    /** Takes the bytes that each file starts with as ISO 8859-1 characters. */
    public OfBytes(String name, String magic, Opener opener, Trait... traits) {
      super(name, traits);
      this.magic = magic;
      this.opener = opener;
    }

    /** Tells whether a file that starts with these bytes is of this format. */
    public boolean recognises(String firstBytes) {
      return firstBytes.startsWith(magic);
    }

    /** Opens a file of this format. */
    public FormatReader open(Source source) throws IOException {
      return opener.open(source);
    }
  }

  /** A format that is known by one of its first lines, and parsed whole. */
  public static final class OfText extends Format {
    /** Tells whether a line is one that only this format has. */
    public interface Mark {
      boolean isIn(String line, Text text) throws IOException;
    }

    /** Adds the objects of a text to a file that has none yet. */
    public interface Parser {
      void parse(Text text, ParsedFile file) throws IOException;
    }

    private final Mark mark;
    private final Parser parser;

    /** Pairs the mark of a format with its parser. */
    public OfText(String name, Mark mark, Parser parser, Trait... traits) {
      super(name, traits);
      this.mark = mark;
      this.parser = parser;
    }

    /** Tells whether one of the {@link Text#firstLines} shows that a text is of this format. */
    public boolean recognises(String line, Text text) throws IOException {
      return mark.isIn(line, text);
    }

    /** Reads a text of this format. */
    public FormatReader open(Text text) throws IOException {
      ParsedFile file = new ParsedFile(this, text);
      parser.parse(text, file);
      return file;
    }
  }
}
