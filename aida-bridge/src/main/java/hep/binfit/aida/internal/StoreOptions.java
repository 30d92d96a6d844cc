package hep.binfit.aida.internal;

import hep.binfit.formats.Meaning;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options of a store. They say how files are read, as the command line's of these names do. */
final class StoreOptions {
  private static final List<String> OF_EVENTS = Arrays.asList("cut", "define", "weight", "bins");
  private static final List<String> KEYS =
      Arrays.asList("branches", "cut", "define", "weight", "bins", "as", "encoding", "decimal");

  /** The options that JAIDA's trees and JAS3's tree factory take for themselves. */
  private static final List<String> OF_HOSTS =
      Arrays.asList("createNew", "readOnly", "automount", "mountinftree", "mountpoint");

  private static final Pattern TEXT_OR_SEMICOLON =
      Pattern.compile("(?<![\\w'])(?:'[^']*+'|\"[^\"]*+\")|;");

  /** The keys that are neither binfit's nor known to be the host's. */
  final List<String> unknown = new ArrayList<>();

  private final Map<String, String> values = new HashMap<>();

  /** Takes the options as the host has split them, and refuses those that look mistyped. */
  StoreOptions(Map<?, ?> given) {
    given.forEach(
        (typed, value) -> {
          String key = String.valueOf(typed);
          if (Spelling.nearest(key, KEYS).isPresent()) {
            values.put(Options.spelled("option", key, KEYS), String.valueOf(value).trim());
          } else if (OF_HOSTS.stream().noneMatch(key::equalsIgnoreCase)) {
            unknown.add(key);
          }
        });
    for (String key : OF_EVENTS) {
      if (branches().isEmpty() && values.containsKey(key)) {
        throw new BadInputException(
            "the option " + key + " is for events; name them, as in branches=\"events/M\"");
      }
    }
  }

  /** Returns the paths of the branches to load, or only "*" for all. */
  List<String> branches() {
    return items("branches");
  }

  /** Returns the options that hold for every object. */
  ReadOptions ofObjects() {
    ReadOptions options = ReadOptions.NONE;
    String meaning = values.get("as");
    options = meaning == null ? options : options.withMeaning(Meaning.parse(meaning));
    String encoding = values.get("encoding");
    options =
        encoding == null ? options : options.withEncoding(TextOptions.encodingNamed(encoding));
    String mark = values.get("decimal");
    return mark == null
        ? options
        : options.withDecimalMark(
            TextOptions.markNamed(mark)
                .orElseThrow(
                    () -> Spelling.unknown("decimal mark", mark, Arrays.asList("point", "comma"))));
  }

  /** Returns those, with the options that select, weight and bin events. */
  ReadOptions ofBranches() {
    ReadOptions options = ofObjects();
    for (String definition : items("define")) {
      String[] sides = definition.split("=", 2);
      if (sides.length < 2) {
        throw new BadInputException(
            "'" + definition + "' has no name; write define=\"NAME=EXPR;NAME=EXPR\"");
      }
      options = options.withDefinition(sides[0].trim(), sides[1].trim());
    }
    for (String cut : items("cut")) {
      options = options.withCut(cut);
    }
    String weight = values.get("weight");
    options = weight == null ? options : options.withWeight(weight);
    Axis[] axes = items("bins").stream().map(StoreOptions::axis).toArray(Axis[]::new);
    return axes.length == 0 ? options : options.withBins(axes);
  }

  /** Returns the parts of an option between its semicolons, except those in a quoted text. */
  private List<String> items(String key) {
    String text = values.get(key);
    if (text == null) {
      return Collections.emptyList();
    }
    List<String> items = new ArrayList<>();
    int start = 0;
    for (Matcher piece = TEXT_OR_SEMICOLON.matcher(text); piece.find(); ) {
      if (piece.group().equals(";")) {
        items.add(text.substring(start, piece.start()).trim());
        start = piece.end();
      }
    }
    items.add(text.substring(start).trim());
    return Collections.unmodifiableList(items);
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
