package hep.binfit.plots.internal.page;

import hep.binfit.plots.internal.text.Label;
import java.awt.Font;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The line above the frames, as papers set it: the experiment in bold, the words after it in
 * italics, and what follows those, such as the energy, flush right.
 */
final class ExperimentLine {
  /** A name such as "CMS", "D0" or "Belle II", then words up to a comma, two spaces or a symbol. */
  private static final Pattern PARTS =
      Pattern.compile(
          "(?:(\\p{L}[\\p{L}\\d+/-]*(?: [IVX]+)?)(?=[ ,]|$)(?! *=)"
              + "((?: \\p{L}[\\p{L}-]*(?=[ ,]|$)(?! *=))*))?[ ,]*(.*)",
          Pattern.DOTALL);

  private static final double NAME_SIZE = 25;
  private static final double SIZE = 19;
  private static final double PITCH = 27;
  private static final double GAP = 8;

  private final Label name;
  private final List<Label> status;
  private final List<Label> conditions;
  private final double width;

  /** The line on which the conditions start: the first, if there is room beside the status. */
  private final int conditionsLine;

  ExperimentLine(String text, double width) {
    this.width = width;
    Matcher parts = PARTS.matcher(text.trim());
    boolean named = parts.matches() && parts.group(1) != null;
    Label first = Label.plain(named ? parts.group(1) : "").styled(Font.BOLD);
    name = first.isEmpty() ? first : first.wrapped(NAME_SIZE, width / 2, 1).get(0);
    Label words = Label.plain(named ? parts.group(2).trim() : "").styled(Font.ITALIC);
    Label rest = Label.marked(parts.group(3));
    status = words.wrapped(SIZE, width - indent(), 2);
    conditions = rest.wrapped(SIZE, width, 2);
    boolean beside = !named || indent() + words.width(SIZE) + 2 * GAP + rest.width(SIZE) <= width;
    conditionsLine = beside ? 0 : Math.max(1, status.size());
  }

  double height() {
    int left = name.isEmpty() ? 0 : Math.max(1, status.size());
    return PITCH * Math.max(left, conditions.isEmpty() ? 0 : conditionsLine + conditions.size());
  }

  void draw(Canvas canvas, double x, double top) {
    double y = top + PITCH - 2;
    if (!name.isEmpty()) {
      canvas.write(name, NAME_SIZE, Canvas.Anchor.START, x, y);
    }
    for (int i = 0; i < status.size(); i++) {
      canvas.write(status.get(i), SIZE, Canvas.Anchor.START, x + indent(), y + i * PITCH);
    }
    for (int i = 0; i < conditions.size(); i++) {
      canvas.write(
          conditions.get(i), SIZE, Canvas.Anchor.END, x + width, y + (conditionsLine + i) * PITCH);
    }
  }

  private double indent() {
    return name.width(NAME_SIZE) + GAP;
  }
}
