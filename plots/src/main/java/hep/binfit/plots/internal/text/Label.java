package hep.binfit.plots.internal.text;

import java.awt.Font;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One line of text, each character on the baseline, above it or below it. Immutable. */
public final class Label {
  static final char BASE = ' ';
  static final char ABOVE = '^';
  static final char BELOW = '_';

  /** On the baseline, under the bar of a root. */
  static final char ROOTED = 'r';

  public static final Label EMPTY = new Label("", "");

  private static final double SCRIPT_SCALE = 0.72;
  private static final int LONGEST = 1000;

  private final String text;
  private final String levels;

  /** One of {@link Font}'s styles, for the whole line. */
  public final int style;

  /** Takes the characters and, for each of them, its level. */
  Label(String text, String levels) {
    this(text, levels, Font.PLAIN);
  }

  private Label(String text, String levels, int style) {
    this.style = style;
    this.text = text;
    this.levels = levels;
  }

  /** Returns a text as it stands, such as a formula or a file's name. */
  public static Label plain(String text) {
    String printable = printable(text);
    char[] levels = new char[printable.length()];
    Arrays.fill(levels, BASE);
    return new Label(printable, new String(levels));
  }

  /** Returns a text with ROOT's and LaTeX's markup set. */
  public static Label marked(String text) {
    return Markup.parse(printable(text));
  }

  public String text() {
    return text;
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  public Label plus(Label other) {
    return new Label(text + other.text, levels + other.levels, style);
  }

  public Label styled(int fontStyle) {
    return new Label(text, levels, fontStyle);
  }

  Label underRoot() {
    return new Label(text, levels.replace(BASE, ROOTED), style);
  }

  /** Tells whether a run lies under the bar of a root. */
  public boolean isUnderRoot() {
    return levels.charAt(0) == ROOTED;
  }

  /** Returns the longest parts that lie on one level. */
  public List<Label> runs() {
    List<Label> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= text.length(); i++) {
      if (i == text.length() || levels.charAt(i) != levels.charAt(start)) {
        runs.add(part(start, i));
        start = i;
      }
    }
    return runs;
  }

  /** Returns a run's size, as a share of the line's. */
  public double scale() {
    return drop() == 0 ? 1 : SCRIPT_SCALE;
  }

  /** Returns how far a run lies below the baseline, as a share of the line's size. */
  public double drop() {
    return levels.charAt(0) == ABOVE ? -0.42 : levels.charAt(0) == BELOW ? 0.22 : 0;
  }

  public double width(double size) {
    double[] starts = starts(size);
    return starts[starts.length - 1];
  }

  /** Returns where each run starts, and then the end. A superscript and a subscript are stacked. */
  public double[] starts(double size) {
    List<Label> runs = runs();
    double[] starts = new double[runs.size() + 1];
    boolean afterScript = false;
    for (int i = 0; i < runs.size(); i++) {
      Label run = runs.get(i);
      double end = starts[i];
      boolean stacked = afterScript && run.drop() != 0;
      starts[i] = stacked ? starts[i - 1] : end;
      starts[i + 1] =
          Math.max(end, starts[i] + Typeface.width(run.text, style, size * run.scale()));
      afterScript = run.drop() != 0 && !stacked;
    }
    return starts;
  }

  /** Breaks the text into lines, at spaces where it can. What exceeds the last line becomes "…". */
  public List<Label> wrapped(double size, double width, int mostLines) {
    List<Label> lines = new ArrayList<>();
    Label rest = this;
    while (rest.width(size) > width && rest.text.length() > 1) {
      if (lines.size() == mostLines - 1) {
        rest = rest.part(0, rest.fitting(size, width - size)).plus(plain("…"));
        break;
      }
      int end = rest.breakBefore(rest.fitting(size, width));
      lines.add(rest.part(0, end));
      rest = rest.part(rest.text.startsWith(" ", end) ? end + 1 : end, rest.text.length());
    }
    if (!rest.isEmpty()) {
      lines.add(rest);
    }
    return lines;
  }

  /** Returns the text with scripts written as ^{...} and _{...}. */
  @Override
  public String toString() {
    return runs().stream()
        .map(run -> run.scale() == 1 ? run.text : run.levels.charAt(0) + "{" + run.text + "}")
        .collect(Collectors.joining());
  }

  /** Keeps a value with its error, then words whole, then a formula's terms and names. */
  private int breakBefore(int end) {
    int[] places = {
      text.lastIndexOf("= ", end - 1) + 1,
      text.lastIndexOf(' ', end),
      text.lastIndexOf('+', end - 1) + 1,
      text.lastIndexOf('*', end - 1) + 1
    };
    for (int place : places) {
      if (place > end / 3) {
        return place;
      }
    }
    return end;
  }

  private int fitting(double size, double width) {
    int end = text.offsetByCodePoints(0, 1);
    while (end < text.length() && part(0, text.offsetByCodePoints(end, 1)).width(size) <= width) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  private Label part(int from, int to) {
    return new Label(text.substring(from, to), levels.substring(from, to), style);
  }

  /** Leaves out what XML cannot hold, and bounds the depth to which markup can nest. */
  private static String printable(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST))
        .replaceAll("[\\p{Cc}\\p{Cs}\\p{Cf}\\x{FFFE}\\x{FFFF}]", " ");
  }
}
