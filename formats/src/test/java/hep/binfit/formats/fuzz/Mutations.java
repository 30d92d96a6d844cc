package hep.binfit.formats.fuzz;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Random damage to bytes and to text. */
final class Mutations {
  private static final int[] INTEGERS = {
    0,
    1,
    2,
    -1,
    -2,
    127,
    255,
    256,
    65_535,
    9_999_999,
    100_000_001,
    1 << 24,
    1 << 30,
    0x40000002,
    0x4000ffff,
    0x80000040,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE
  };
  private static final List<String> NUMBERS =
      List.of(
          "",
          "0",
          "-0",
          "1",
          "-1",
          "2",
          "3",
          "4",
          "0.5",
          "1,5",
          "1e308",
          "-1e308",
          "1e-320",
          "1e999",
          "NaN",
          "nan",
          "inf",
          "-Infinity",
          "---",
          "65536",
          "9999999",
          "10000001",
          "2147483647",
          "2147483648",
          "-2147483648",
          "9223372036854775808",
          "1e",
          "0x10",
          "5%",
          "null",
          "true",
          "[]",
          "{}",
          "\"\"");
  private static final List<String> MARKS =
      List.of(
          "\n",
          "\r",
          "\t",
          " ",
          ",",
          ";",
          ":",
          "=",
          "#",
          "\"",
          "'",
          "\\",
          "<",
          ">",
          "/>",
          "</",
          "&",
          "&#x0;",
          "&#99999999999;",
          "&a",
          "*a",
          "<!--",
          "<![CDATA[",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          "- ",
          "---\n",
          "/",
          "\0",
          "\377");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.?\\d*([eE][-+]?\\d+)?");
  private static final Pattern WORD = Pattern.compile("\\w+");
  private static final Pattern LINE = Pattern.compile("(?m)^.*\\n");
  private static final Pattern VALUE =
      Pattern.compile("\"[^\"\\n]*\"|\\[[^\\[\\]]*]|\\{[^{}]*}|<[^<>]*>");

  private Mutations() {}

  /** Changes a few bytes of a range in place. */
  static void overwrite(byte[] bytes, int start, int length, Random random) {
    for (int left = 1 + random.nextInt(3); left > 0 && length > 4; left--) {
      int at = start + position(length - 4, random);
      ByteBuffer view = ByteBuffer.wrap(bytes);
      switch (random.nextInt(6)) {
        case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        case 1 -> bytes[at] = (byte) random.nextInt();
        case 2 -> bytes[at] += (byte) (random.nextInt(9) - 4);
        case 3 -> view.putInt(at, view.getInt(start + position(length - 4, random)));
        default -> view.putInt(at, INTEGERS[random.nextInt(INTEGERS.length)]);
      }
    }
  }

  /** Returns the bytes overwritten, cut short, or with a part missing. */
  static byte[] ofBytes(byte[] original, Random random) {
    byte[] bytes = original.clone();
    int at = random.nextInt(bytes.length + 1);
    int end = Math.min(bytes.length, at + 1 + random.nextInt(64));
    switch (random.nextInt(8)) {
      case 0:
        return Arrays.copyOf(bytes, at);
      case 1:
        System.arraycopy(original, end, bytes, at, bytes.length - end);
        return Arrays.copyOf(bytes, bytes.length - (end - at));
      case 2:
        Arrays.fill(bytes, at, end, (byte) 0);
        return bytes;
      default:
        overwrite(bytes, 0, bytes.length, random);
        return bytes;
    }
  }

  /** Returns text with a few of its numbers, words, lines or marks changed. */
  static byte[] ofText(byte[] original, Random random) {
    String text = new String(original, StandardCharsets.ISO_8859_1);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      text = edit(text, random);
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String edit(String text, Random random) {
    int at = position(text.length(), random);
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> replace(text, NUMBER, at, pick(NUMBERS, random));
      case 3 -> replace(text, WORD, at, another(text, WORD, random));
      case 4 -> replace(text, pick(List.of(WORD, VALUE), random), at, pick(NUMBERS, random));
      case 5 -> replace(text, VALUE, at, another(text, VALUE, random));
      case 6 -> replace(text, LINE, at, "");
      case 7 -> replace(text, LINE, at, another(text, LINE, random) + another(text, LINE, random));
      case 8 ->
          text.substring(0, at)
              + text.substring(Math.min(text.length(), at + 1 + random.nextInt(4)));
      case 9 -> text.replace(another(text, WORD, random), pick(NUMBERS, random));
      default -> {
        // A long run of one mark or word is deep nesting, or a very long field.
        String piece = random.nextBoolean() ? pick(MARKS, random) : another(text, WORD, random);
        int times = random.nextInt(6) == 0 ? 1 + 20_000 / piece.length() : 1;
        yield text.substring(0, at) + piece.repeat(times) + text.substring(at);
      }
    };
  }

  private static String replace(String text, Pattern pattern, int from, String replacement) {
    Matcher match = pattern.matcher(text);
    return match.find(from)
        ? text.substring(0, match.start()) + replacement + text.substring(match.end())
        : text;
  }

  private static String another(String text, Pattern pattern, Random random) {
    Matcher match = pattern.matcher(text);
    return match.find(position(text.length(), random)) ? match.group() : "x";
  }

  /** Favours the start, where the headers are. */
  private static int position(int length, Random random) {
    return random.nextInt(1 + (random.nextInt(3) == 0 ? Math.min(length, 400) : length));
  }
}
