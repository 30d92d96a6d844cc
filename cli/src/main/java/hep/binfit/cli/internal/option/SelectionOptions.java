package hep.binfit.cli.internal.option;

import hep.binfit.formats.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that select events and compute columns. */
final class SelectionOptions {
  @Option(
      names = "--cut",
      paramLabel = "EXPR",
      order = 904,
      description =
          "Keep the events, or elements of arrays, for which this holds: 'pt>20 && abs(eta)<2.4'. Repeatable.")
  List<String> cuts = new ArrayList<>();

  @Option(
      names = "--define",
      paramLabel = "NAME=EXPR",
      order = 905,
      description = "Add a column, for use in DATA's path, --cut and --weight. Repeatable.")
  List<String> definitions = new ArrayList<>();

  boolean isGiven() {
    return !cuts.isEmpty() || !definitions.isEmpty();
  }

  ReadOptions addedTo(ReadOptions others) {
    ReadOptions options = others;
    for (String text : definitions) {
      OptionValue definition = OptionValue.of("--define", "NAME=EXPR", text);
      options = options.withDefinition(definition.name(), definition.value().text().trim());
    }
    for (String cut : cuts) {
      options = options.withCut(cut);
    }
    return options;
  }
}
