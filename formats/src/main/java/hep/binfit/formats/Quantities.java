package hep.binfit.formats;

import hep.binfit.formats.listing.Column;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.curve.ShapeCatalog;
import hep.binfit.stats.internal.shape.formula.Expression;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns texts into quantities of one tree, and collects the columns that they need. */
final class Quantities {
  private static final Pattern PI = Pattern.compile("(?<![\\w.])pi(?![\\w.])");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|'[^']*+'");
  private static final Pattern OPERATOR = Pattern.compile("[<>=&|*+!?^]");

  /** The columns to read, each once. */
  final List<Column> columns = new ArrayList<>();

  /** Each quantity comes after those that it is made of. */
  final List<Quantity> inOrder = new ArrayList<>();

  /** Those of the columns that are compared with texts. */
  final Map<Column, TextCodes> texts = new LinkedHashMap<>();

  private final ColumnNames names;
  private final Map<String, String> definitions;
  private final Map<String, Quantity> made = new HashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Set<String> beingDefined = new HashSet<>();

  /** Whether these are made only to be asked about, and are never read. */
  private boolean isTrial;

  Quantities(ColumnNames names, Map<String, String> definitions) {
    this.names = names;
    this.definitions = definitions;
    for (String name : definitions.keySet()) {
      if (names.exactly(name).isPresent()) {
        throw new BadInputException(
            "--define " + name + ": there is a column of this name already; choose another");
      }
    }
  }

  /** Returns the column that bears this very name, or else the expression. */
  Quantity of(String text) {
    return of(text, Quantity.NO_ELEMENT);
  }

  /** Returns the definitions that no quantity has needed. */
  List<String> unused() {
    List<String> unused = new ArrayList<>(definitions.keySet());
    unused.removeAll(used);
    return unused;
  }

  /** With an element, each array that the text takes whole stands for that element of it. */
  private Quantity of(String text, int element) {
    if (definitions.containsKey(text) || names.find(text).isPresent()) {
      return named(text, element);
    }
    Map<String, TextComparison> comparisons = new HashMap<>();
    Expression expression = parse(text, comparisons);
    List<Quantity> variables = new ArrayList<>();
    for (Expression.Variable variable : expression.variables) {
      TextComparison comparison = comparisons.get(variable.name);
      if (comparison != null) {
        variables.add(compared(comparison));
        continue;
      }
      if (variable.element >= 0 && !isArray(variable.name)) {
        throw new BadInputException(
            "'"
                + variable.name
                + "' is one number, not an array; leave out ["
                + variable.element
                + "]");
      }
      variables.add(named(variable.name, variable.element >= 0 ? variable.element : element));
    }
    return added(new Quantity(expression, variables));
  }

  private Expression parse(String text, Map<String, TextComparison> comparisons) {
    if (PI.matcher(QUOTED.matcher(text).replaceAll("")).find() && names.exactly("pi").isPresent()) {
      throw new BadInputException(
          "in '"
              + text
              + "', pi could be the column or the constant; rename the column with --define NAME=pi, or write acos(-1)");
    }
    try {
      return new Expression(TextComparison.extract(text, comparisons), ShapeCatalog::named);
    } catch (BadInputException malformed) {
      if (!OPERATOR.matcher(text).find() && Spelling.nearest(text, known()).isPresent()) {
        throw Spelling.unknown("column", text, known());
      }
      throw malformed;
    }
  }

  /** Asks a trial, since an array that is taken whole here would decide the rows. */
  private boolean isArray(String name) {
    Quantities asked = isTrial ? this : new Quantities(names, definitions);
    asked.isTrial = true;
    return asked.named(name, Quantity.NO_ELEMENT).isArray;
  }

  private Quantity named(String name, int element) {
    String key = element + " " + name;
    Quantity quantity = made.get(key);
    if (quantity == null) {
      quantity = definitions.containsKey(name) ? defined(name, element) : stored(name, element);
      made.put(key, quantity);
    }
    return quantity;
  }

  private Quantity defined(String name, int element) {
    if (!beingDefined.add(name)) {
      throw new BadInputException(
          "--define " + name + " depends on itself; define it by other columns");
    }
    Limits.NESTING.check(beingDefined.size());
    used.add(name);
    Quantity quantity = of(Objects.requireNonNull(definitions.get(name)), element);
    beingDefined.remove(name);
    return quantity;
  }

  private Quantity stored(String name, int element) {
    Column column = column(name);
    if (!column.isReadable()) {
      throw new BadInputException(
          "the column '"
              + name
              + "' has the type "
              + column.type()
              + "; binfit reads numbers and flat arrays of them, and compares a text with"
              + " one in quotes, as in --cut '"
              + name
              + "==\"TEXT\"'");
    }
    return stored(column, element);
  }

  private Quantity compared(TextComparison comparison) {
    String name = comparison.column;
    if (definitions.containsKey(name) || column(name).isReadable()) {
      throw new BadInputException(
          "'" + name + "' is no column of texts; compare it with a number, without quotes");
    }
    Column column = column(name);
    int code =
        texts.computeIfAbsent(column, key -> new TextCodes(key.name())).codeOf(comparison.text);
    return added(
        new Quantity(
            new Expression(
                (comparison.wantsEqual ? "code==" : "code!=") + code, ShapeCatalog::named),
            Collections.singletonList(stored(column, Quantity.NO_ELEMENT))));
  }

  private Column column(String name) {
    return names.find(name).orElseThrow(() -> Spelling.unknown("column", name, known()));
  }

  private Quantity stored(Column column, int element) {
    if (!columns.contains(column)) {
      columns.add(column);
    }
    boolean array = column.shape() == Column.Shape.ARRAY;
    return added(
        new Quantity(
            columns.indexOf(column), array ? element : Quantity.NO_ELEMENT, array && element < 0));
  }

  private Quantity added(Quantity quantity) {
    inOrder.add(quantity);
    return quantity;
  }

  private List<String> known() {
    List<String> known = new ArrayList<>(definitions.keySet());
    known.addAll(ColumnNames.of(names.all));
    return known;
  }
}
