package hep.binfit.cli.internal.command;

import hep.binfit.stats.internal.curve.ShapeCatalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * One command's help, with its options under headings. picocli has headings only for groups that
 * change the parsing, and it breaks lines inside a formula.
 */
final class HelpPage {
  static final int WIDTH = 100;
  private static final int INDENT = 30;

  /** Each heading, by the lowest {@code order} of its options. */
  private static final NavigableMap<Integer, String> HEADINGS = new TreeMap<>();

  static {
    HEADINGS.put(100, "Range and settings");
    HEADINGS.put(199, "Results");
    HEADINGS.put(400, "Many channels");
    HEADINGS.put(500, "Toys");
    HEADINGS.put(600, "Plot");
    HEADINGS.put(900, "Reading the data");
    HEADINGS.put(999, "General");
  }

  private final StringBuilder text = new StringBuilder();

  private HelpPage() {}

  static String of(CommandLine parser) {
    CommandSpec command = parser.getCommandSpec();
    HelpPage page = new HelpPage();
    page.text
        .append("Usage: ")
        .append(new Help(command, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0).trim())
        .append('\n');
    page.wrap("", String.join(" ", command.usageMessage().description()), 0);
    command.positionalParameters().forEach(word -> page.row(word.paramLabel(), word));
    page.options(command.options());
    if (command.findOption("--model") != null || command.findOption("--signal") != null) {
      page.text.append('\n');
      page.wrap("Shapes: ", String.join(", ", ShapeCatalog.names()), 2);
    }
    String[] examples = command.usageMessage().footer();
    page.text.append(examples.length > 1 ? "\nExamples:\n" : "\nExample:\n");
    Arrays.stream(examples).forEach(line -> page.text.append("  ").append(line).append('\n'));
    return page.text.toString();
  }

  private void options(List<OptionSpec> all) {
    List<OptionSpec> options = new ArrayList<>(all);
    options.sort(Comparator.comparingInt(OptionSpec::order));
    Map.Entry<Integer, String> shown = null;
    for (OptionSpec option : options) {
      Map.Entry<Integer, String> heading = HEADINGS.floorEntry(option.order());
      if (heading != null && !heading.equals(shown)) {
        text.append('\n').append(heading.getValue()).append(":\n");
        shown = heading;
      }
      String value =
          option.arity().min() > 0 ? option.paramLabel() : "[" + option.paramLabel() + "]";
      row(
          String.join(", ", option.names())
              + (option.arity().max() > 0 && !option.typeInfo().isBoolean() ? " " + value : ""),
          option);
    }
  }

  private void row(String label, ArgSpec argument) {
    String start = "  " + label + "  ";
    if (start.length() > INDENT) {
      text.append("  ").append(label).append('\n');
      start = "";
    }
    // picocli's descriptions are format strings.
    wrap(
        padded(start, INDENT), String.join(" ", argument.description()).replace("%%", "%"), INDENT);
  }

  private void wrap(String start, String paragraph, int indent) {
    String line = start;
    for (String word : paragraph.split(" ", -1)) {
      if (line.length() + word.length() > WIDTH) {
        text.append(line, 0, line.length() - 1).append('\n');
        line = padded("", indent);
      }
      line += word + " ";
    }
    text.append(line, 0, line.length() - 1).append('\n');
  }

  private static String padded(String start, int width) {
    return start + String.join("", Collections.nCopies(width - start.length(), " "));
  }
}
