package hep.binfit.plots.internal.text;

import java.util.Collections;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads ROOT's TLatex, as in {@code m_{#mu#mu}}, and LaTeX between dollar signs, as Rivet and
 * HEPData write it. Whatever it does not know stays readable, and a plain name such as {@code
 * jet_pt} stays as it is.
 */
final class Markup {
  private static final Pattern STYLE =
      Pattern.compile(
          "(math|text)(rm|it|bf|sf|tt|cal|bb|normal|sc)?|rm|it|bf|sf|cal|mbox|font|color|scale|kern"
              + "|lower|left|right|[bB]igg?[lr]?|displaystyle|operatorname|boldsymbol|ensuremath");
  private static final Pattern WORD = Pattern.compile("[A-Za-z]*");
  private static final Pattern SETTING = Pattern.compile("\\[[-\\d.]+\\](?=\\{)");

  private final String source;
  private int at;
  private boolean math;

  private Markup(String source) {
    this.source = source;
  }

  static Label parse(String text) {
    return new Markup(text).sequence(Label.BASE, false);
  }

  private Label sequence(char level, boolean braced) {
    Label all = Label.EMPTY;
    while (at < source.length()) {
      if (braced && skip('}')) {
        break;
      }
      all = all.plus(item(level));
    }
    return all;
  }

  private Label item(char level) {
    int c = source.codePointAt(at);
    at += Character.charCount(c);
    if (c == '$' && (math || source.indexOf('$', at) >= 0)) {
      math = !math;
      return Label.EMPTY;
    } else if ((c == '^' || c == '_')
        && at < source.length()
        && (math || isNext('{') || isPower(c))) {
      Label script = argument(level == Label.BASE ? (char) c : level);
      if (level != Label.BASE && c == '^' && script.text().matches("[-−+0-9]")) {
        return on(level, "" + "⁻⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-−+0123456789".indexOf(script.text())));
      }
      // These two are raised already.
      return script.text().matches("[°′]") ? on(level, script.text()) : script;
    } else if (c == '{') {
      boolean shown = !math;
      Label group = sequence(level, true);
      boolean closed = source.charAt(at - 1) == '}';
      return shown && !group.isEmpty()
          ? on(level, "{").plus(group).plus(on(level, closed ? "}" : ""))
          : group;
    } else if (c == '#' || c == '\\') {
      return command((char) c, level);
    }
    String text = new String(Character.toChars(c));
    boolean sign = c == '-' && (math || level == Label.ABOVE);
    return on(level, sign ? "−" : c == '~' && math ? " " : text);
  }

  private Label command(char mark, char level) {
    Matcher letters = WORD.matcher(source).region(at, source.length());
    String word = letters.lookingAt() ? letters.group() : "";
    if (word.isEmpty()) {
      return mark == '\\' && at < source.length() ? escaped(level) : on(level, "" + mark);
    }
    at += word.length();
    if (STYLE.matcher(word).matches() && (math || !isNext(' ') || mark == '\\')) {
      Matcher setting = SETTING.matcher(source).region(at, source.length());
      at = setting.lookingAt() ? setting.end() : at;
      skip(' ');
      return isNext('{') ? argument(level) : Label.EMPTY;
    }
    Optional<Label> built = math || isNext('{') ? construct(word, level) : Optional.empty();
    return built.orElseGet(() -> symbol(mark, word, level));
  }

  private Optional<Label> construct(String word, char level) {
    switch (word) {
      case "sqrt":
        return Optional.of(on(level, "√").plus(rooted(grouped(argument(level), level))));
      case "frac":
      case "dfrac":
      case "tfrac":
        Label numerator = grouped(argument(level), level);
        return Optional.of(numerator.plus(on(level, "/")).plus(grouped(argument(level), level)));
      case "splitline":
        return Optional.of(argument(level).plus(on(level, " ")).plus(argument(level)));
      case "bar":
      case "overline":
        return accented(level, "\u0304");
      case "hat":
        return accented(level, "\u0302");
      case "tilde":
        return accented(level, "\u0303");
      case "dot":
        return accented(level, "\u0307");
      case "vec":
        return accented(level, "\u20d7");
      case "slash":
      case "not":
        return accented(level, "\u0338");
      case "quad":
      case "qquad":
        return Optional.of(on(level, " "));
      default:
        return Optional.empty();
    }
  }

  private Label symbol(char mark, String word, char level) {
    String name = Symbols.nameIn(word);
    if (name.isEmpty() || (mark == '\\' && !math && !name.equals(word))) {
      return on(level, math ? word : mark + word);
    }
    at -= word.length() - name.length();
    boolean endsName = math && isNext(' ') && Character.isLetter(Symbols.of(name).charAt(0));
    at += endsName && !Symbols.of(name).equals(name) ? 1 : 0;
    return new Markup(Symbols.of(name)).sequence(level, false);
  }

  private Label escaped(char level) {
    char c = source.charAt(at);
    if (",;: !%&#_${}|".indexOf(c) < 0) {
      return on(level, "\\");
    }
    at++;
    return on(level, c == '!' ? "" : ",;:".indexOf(c) >= 0 ? " " : String.valueOf(c));
  }

  private Label argument(char level) {
    at += math && isNext(' ') ? 1 : 0;
    return skip('{') ? sequence(level, true) : at < source.length() ? item(level) : Label.EMPTY;
  }

  private Optional<Label> accented(char level, String accent) {
    return Optional.of(argument(level).plus(on(level, accent)));
  }

  /** On one line, a sum or a product under a root or in a fraction needs brackets. */
  private static Label grouped(Label part, char level) {
    boolean compound =
        part.runs().stream()
            .anyMatch(run -> run.scale() == 1 && run.text().trim().matches(".*[-−+ /].*"));
    return compound ? on(level, "(").plus(part).plus(on(level, ")")) : part;
  }

  /** Only a plain symbol or number gets the root's bar, which brackets and scripts would cross. */
  private static Label rooted(Label part) {
    return part.runs().size() == 1 && part.text().matches("[\\p{L}\\d.]+")
        ? part.underRoot()
        : part;
  }

  private static Label on(char level, String text) {
    return new Label(text, String.join("", Collections.nCopies(text.length(), "" + level)));
  }

  /** Tells whether a caret stands before a single digit, as in GeV/c^2. */
  private boolean isPower(int mark) {
    return mark == '^' && source.substring(at).matches("(?s)\\d(?![\\d.]).*");
  }

  private boolean isNext(char c) {
    return at < source.length() && source.charAt(at) == c;
  }

  private boolean skip(char c) {
    boolean found = isNext(c);
    at += found ? 1 : 0;
    return found;
  }
}
