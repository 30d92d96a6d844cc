package hep.binfit.aida.internal;

import hep.binfit.formats.ReadOptions;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.internal.text.Numbers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The options of a store that say how its branches are read, as the command line's do. */
final class StoreOptions {
  private static final List<String> NAMES = Arrays.asList("cut", "define", "weight", "bins");

  private StoreOptions() {}

  /** Returns them, or refuses them if there are no branches that they could hold for. */
  static ReadOptions of(Map<?, ?> given, boolean hasBranches) {
    for (String name : NAMES) {
      if (!hasBranches && given.containsKey(name)) {
        throw new BadInputException(
            "the option " + name + " is for events; name them, as in branches=\"events/M\"");
      }
    }
    ReadOptions options = ReadOptions.NONE;
    for (String definition : items(given, "define")) {
      String[] sides = definition.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException(
            "'" + definition + "' has no name; write define=\"NAME=EXPR;NAME=EXPR\"");
      }
      options = options.withDefinition(sides[0].trim(), sides[1].trim());
    }
    for (String cut : items(given, "cut")) {
      options = options.withCut(cut);
    }
    Object weight = given.get("weight");
    options = weight == null ? options : options.withWeight(weight.toString());
    Axis[] axes = items(given, "bins").stream().map(StoreOptions::axis).toArray(Axis[]::new);
    return axes.length == 0 ? options : options.withBins(axes);
  }

  /** Returns the parts of an option between its semicolons. */
  static List<String> items(Map<?, ?> given, String name) {
    Object text = given.get(name);
    return text == null
        ? Collections.emptyList()
        : Arrays.asList(text.toString().trim().split("\\s*;\\s*", -1));
  }

  private static Axis axis(String text) {
    String number = "\\s*([-+]?(?>" + Numbers.UNSIGNED + "))\\s*";
    if (!text.matches("\\d{1,9}\\s*:" + number + ":" + number)) {
      throw new BadInputException(
          "'" + text + "' is no axis; write bins=\"N:LO:HI\", with ';' before a further axis");
    }
    String[] fields = text.split(":", -1);
    return Axis.uniform(
        Integer.parseInt(fields[0].trim()),
        Double.parseDouble(fields[1]),
        Double.parseDouble(fields[2]));
  }
}
