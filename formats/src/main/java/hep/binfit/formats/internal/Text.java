package hep.binfit.formats.internal;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.internal.text.Doubt;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A source as characters. This is the one place where bytes are decoded. */
public final class Text {
  private static final int HEAD = 1 << 16;
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z0-9][\\w.:-]*)[\"']");

  private final Source source;
  private final @Nullable Charset encoding;
  private final String head;
  private final boolean declaresLatin;
  private final @Nullable Warning overruled;
  private final char decimalMark;
  private final String firstLine;
  private @Nullable Document json;
  private boolean guessed;

  /**
   * Takes the encoding from a byte-order mark, the options or an XML declaration, in that order.
   */
  public Text(Source source, TextOptions options) throws IOException {
    this.source = source;
    byte[] bytes = source.head(HEAD);
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    Charset given = options.encoding().orElse(null);
    Charset wide = wide(raw);
    boolean marked = wide != null || raw.startsWith("\357\273\277");
    Charset declared = marked || given != null ? null : declared(raw);
    // JAIDA declares ISO 8859-1 whatever it writes, which today is mostly UTF-8.
    declaresLatin = StandardCharsets.ISO_8859_1.equals(declared);
    encoding = marked ? wide : given != null ? given : declaresLatin ? null : declared;
    overruled =
        marked && given != null
            ? overruled(given, wide == null ? StandardCharsets.UTF_8 : wide)
            : null;
    String start = new String(bytes, encoding == null ? StandardCharsets.UTF_8 : encoding);
    head = start.startsWith("\uFEFF") ? start.substring(1) : start;
    decimalMark = options.decimalMark();
    firstLine = firstLines().findFirst().orElse("");
  }

  /** Returns the bytes. */
  public Source source() {
    return source;
  }

  /** Returns the first characters, by which the format is recognised. */
  public String head() {
    return head;
  }

  /** Returns the head's lines, trimmed, without empty ones, code fences and // comments. */
  public Stream<String> firstLines() {
    return new BufferedReader(new StringReader(head))
        .lines()
        .map(String::trim)
        .filter(line -> !line.isEmpty() && !line.startsWith("```") && !line.startsWith("//"));
  }

  /** Tells whether the first of those lines starts with a prefix. */
  public boolean opensWith(String prefix) {
    return firstLine.startsWith(prefix);
  }

  /** Returns the decimal mark that the user gave, or {@link TextOptions#ANY_MARK}. */
  public char decimalMark() {
    return decimalMark;
  }

  /** Returns the text as JSON, which is parsed once however many formats look at it. */
  public Document json() throws IOException {
    if (json == null) {
      json = JsonDocument.read(this);
    }
    return json;
  }

  /** Opens the text after any byte-order mark. The caller closes it. */
  public BufferedReader open() throws IOException {
    InputStream in = source.stream();
    BufferedReader reader =
        new BufferedReader(
            encoding == null ? new MostlyUtf8(in) : new InputStreamReader(in, encoding));
    try {
      reader.mark(1);
      if (reader.read() != '\uFEFF') {
        reader.reset();
      }
      return reader;
    } catch (IOException | RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  /** Returns all lines, with those of a Markdown code fence emptied. */
  public String whole() throws IOException {
    StringBuilder whole = new StringBuilder();
    try (BufferedReader in = open()) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        whole.append(line.startsWith("```") ? "" : line).append('\n');
      }
    }
    return whole.toString();
  }

  /** Tells whether some bytes read so far were not UTF-8, and so were taken as Windows-1252. */
  public boolean wasGuessed() {
    return guessed && !declaresLatin;
  }

  /** Returns a warning if the encoding that the user gave lost to the one that the file shows. */
  Optional<Warning> overruledEncoding() {
    return Optional.ofNullable(overruled);
  }

  /** UTF-16 stands for UTF-16LE and UTF-16BE too. */
  private static @Nullable Warning overruled(Charset given, Charset shown) {
    return shown.name().startsWith(given.name())
        ? null
        : Doubt.OPTION_IGNORED.because(
            "--encoding "
                + given
                + " has no effect on a file whose first bytes show that it is "
                + shown);
  }

  /** UTF-32 and UTF-16 show by their marks, or by the zero bytes in their ASCII characters. */
  private static @Nullable Charset wide(String raw) {
    if (raw.startsWith("\377\376\0\0") || raw.startsWith("\0\0\376\377")) {
      return Charset.forName(raw.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (raw.startsWith("\377\376") || alternates(raw, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    return raw.startsWith("\376\377") || alternates(raw, 0) ? StandardCharsets.UTF_16BE : null;
  }

  private static boolean alternates(String raw, int zeroAt) {
    boolean alternates = raw.length() >= 8;
    for (int i = 0; i < 8 && alternates; i++) {
      alternates = i % 2 == zeroAt ? raw.charAt(i) == 0 : raw.charAt(i) >= '\t';
    }
    return alternates;
  }

  private static @Nullable Charset declared(String raw) {
    Matcher declaration = XML_ENCODING.matcher(raw);
    // A declaration that could be read as ASCII is wrong if it says UTF-16.
    if (!declaration.lookingAt() || declaration.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
      return null;
    }
    if (!Charset.isSupported(declaration.group(1))) {
      throw new BadInputException(
          "the file declares the unknown encoding '"
              + declaration.group(1)
              + "'; give the right one with --encoding");
    }
    return Charset.forName(declaration.group(1));
  }

  /** UTF-8, in which a byte that breaks the rules is Windows-1252. Digits are the same in both. */
  private final class MostlyUtf8 extends Reader {
    private final InputStream in;
    private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    private final byte[] array = new byte[HEAD];
    private ByteBuffer bytes = ByteBuffer.wrap(array, 0, 0);
    private boolean ended;

    MostlyUtf8(InputStream in) {
      this.in = in;
    }

    // The BufferedReader in front always leaves room for both halves of a surrogate pair.
    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      CharBuffer chars = CharBuffer.wrap(target, offset, length);
      while (true) {
        CoderResult result = decoder.decode(bytes, chars, ended);
        if (result.isError() && chars.hasRemaining()) {
          guessed = true;
          chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
        } else if (chars.position() > offset || result.isOverflow()) {
          return chars.position() - offset;
        } else if (ended) {
          return -1;
        } else {
          fill();
        }
      }
    }

    private void fill() throws IOException {
      int left = bytes.remaining();
      System.arraycopy(array, bytes.position(), array, 0, left);
      int count = in.read(array, left, array.length - left);
      ended = count < 0;
      bytes = ByteBuffer.wrap(array, 0, left + Math.max(0, count));
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
