package hep.binfit.formats.internal.hepdata;

import hep.binfit.formats.internal.Document;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.ParsedFile;
import hep.binfit.formats.internal.Text;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the data tables of a HEPData submission, from YAML or from the same structure in JSON. */
public final class HepDataTables {
  /** Known by a table's keys. */
  public static final Format FORMAT =
      new Format.OfText("HEPData YAML", HepDataTables::isMarked, HepDataTables::read);

  private static final String KEY = "dependent_variables";
  private static final Pattern YAML_KEY =
      Pattern.compile("(?m)(?:^[\\h'\"]*|[{,]\\h*'?)(?:in)?" + KEY + "['\"]?:");
  private static final Pattern BARE_KEY = Pattern.compile(KEY + "'?:");

  private HepDataTables() {}

  private static boolean isMarked(String line, Text text) throws IOException {
    if (text.opensWith("{")) {
      return !isJson(text) || text.json().get(KEY).exists();
    }
    return line.contains(KEY) && !line.startsWith("#") && YAML_KEY.matcher(line).find();
  }

  /** YAML in flow style opens with a brace too, but has no double quotes around its keys. */
  private static boolean isJson(Text text) {
    return text.opensWith("{") && !BARE_KEY.matcher(text.head()).find();
  }

  /**
   * Lists each dependent variable. In a file of several tables its path starts with the table's.
   */
  private static void read(Text text, ParsedFile file) throws IOException {
    List<Document> tables =
        new ArrayList<>(
            isJson(text) ? Collections.singletonList(text.json()) : YamlDocuments.read(text));
    tables.removeIf(document -> !document.get(KEY).exists());
    if (tables.isEmpty()) {
      throw new BadInputException(
          "the file has no list " + KEY + " at its top level; check its indentation");
    }
    for (int t = 0; t < tables.size(); t++) {
      Document table = tables.get(t);
      String title = table.get("name").textOrEmpty();
      String folder =
          tables.size() == 1 ? "" : (title.isEmpty() ? "Table " + (t + 1) : title) + "/";
      for (Document variable : table.get(KEY).items()) {
        file.add(
            folder + variable.get("header").get("name").text(),
            Kind.POINTS,
            Measurements.TYPE,
            warnings ->
                measurements(variable)
                    .toPoints(variables(table), title, title(variable), warnings));
      }
    }
  }

  private static List<Variable> variables(Document table) {
    List<Variable> variables = new ArrayList<>();
    for (Document source : table.get("independent_variables").items()) {
      Variable variable = new Variable(title(source));
      for (Document row : source.get("values").items()) {
        checkKeys(row, "value", "low", "high");
        variable.add(
            row.get("value").textOrEmpty(),
            row.get("low").textOrEmpty(),
            row.get("high").textOrEmpty());
      }
      variables.add(variable);
    }
    return variables;
  }

  private static Measurements measurements(Document variable) {
    Measurements values = new Measurements();
    for (Document row : variable.get("values").items()) {
      checkKeys(row, "value", "errors");
      values.add(row.get("value").textOrEmpty().trim());
      for (Document error :
          row.get("errors").exists()
              ? row.get("errors").items()
              : Collections.<Document>emptyList()) {
        checkKeys(error, "symerror", "asymerror", "label");
        String label = error.get("label").textOrEmpty();
        Document both = error.get("asymerror");
        if (both.exists()) {
          checkKeys(both, "plus", "minus");
          values.addError(
              label, both.get("plus").textOrEmpty().trim(), both.get("minus").textOrEmpty().trim());
        } else {
          values.addError(label, error.get("symerror").text().trim());
        }
      }
    }
    return values;
  }

  /** A mistyped key would otherwise lose an error or an edge without a word. */
  private static void checkKeys(Document row, String... known) {
    for (String key : row.keys()) {
      if (!Arrays.asList(known).contains(key)) {
        throw Spelling.unknown("key", key, Arrays.asList(known));
      }
    }
  }

  private static String title(Document variable) {
    String units = variable.get("header").get("units").textOrEmpty();
    return variable.get("header").get("name").textOrEmpty()
        + (units.isEmpty() ? "" : " [" + units + "]");
  }
}
