package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.search.Search;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The models of a search: a null and an alternative, or a background and a signal. */
public final class SearchModels {
  @Option(
      names = "--background",
      paramLabel = "M",
      order = 1,
      description =
          "The background under --signal, or a common one under --null and --alternative.")
  @Nullable String background;

  @Option(
      names = "--signal",
      paramLabel = "M",
      order = 2,
      description = "The peak to look for, such as g.")
  @Nullable String signal;

  @Option(names = "--null", paramLabel = "M", order = 3, description = "The model to test.")
  @Nullable String nullModel;

  @Option(
      names = "--alternative",
      paramLabel = "M",
      order = 4,
      description = "The model to test it against.")
  @Nullable String alternative;

  @Option(
      names = "--share",
      paramLabel = "NAME",
      order = 8,
      description =
          "Make NAME one parameter of all models that have it. Otherwise the later one is NAME_1.")
  List<String> shared = new ArrayList<>();

  @Option(
      names = "--template",
      paramLabel = "NAME=DATA",
      order = 9,
      description = "Let NAME in a sum stand for a histogram. Repeatable.")
  List<String> templates = new ArrayList<>();

  /** Refuses a wrong combination of models. Call this before reading large data. */
  public void check() {
    boolean hunt = background != null && signal != null && nullModel == null && alternative == null;
    boolean test = nullModel != null && alternative != null && signal == null;
    if (!hunt && !test) {
      throw new UsageException(
          "a search needs two models; give --background and --signal, or --null and --alternative");
    }
  }

  public Search read(DataArgument input, Data data, Output output) {
    Map<String, Model> named = new HashMap<>();
    List<String> texts =
        Stream.of(background, signal, nullModel, alternative)
            .filter(Objects::nonNull)
            .collect(Collectors.toList());
    TemplateSum.locations(templates)
        .forEach(
            (name, location) -> {
              if (texts.stream().noneMatch(text -> terms(text).contains(name))) {
                texts.forEach(text -> TemplateSum.refuseInFormula(name, location, text));
                throw location.refusal(
                    "no model is a sum with " + name + " in it; write, say, --background " + name);
              }
              named.put(name, input.template(name, location, data, output));
            });
    Search search =
        signal != null
            ? Search.forSignal(
                model("--background", background, named), model("--signal", signal, named))
            : Search.between(
                model("--null", nullModel, named), model("--alternative", alternative, named));
    if (signal == null && background != null) {
      search = search.withBackground(model("--background", background, named));
    }
    for (OptionValue name : OptionValue.items("--share", "NAME", shared)) {
      search = search.withShared(name.parameter());
    }
    return search;
  }

  private static Model model(String flag, @Nullable String given, Map<String, Model> templates) {
    String text = Objects.requireNonNull(given);
    List<String> terms = parts(text, templates.keySet());
    return OptionValue.of(flag, "M", text)
        .quoting(
            () ->
                terms.stream()
                    .map(
                        term ->
                            templates.containsKey(term) ? templates.get(term) : Model.parse(term))
                    .reduce(Model::plus)
                    .get());
  }

  private static List<String> terms(String text) {
    return TemplateSum.terms(text).stream().map(String::trim).collect(Collectors.toList());
  }

  /** Splits a sum for its templates. Terms that may share parameters stay together, in front. */
  private static List<String> parts(String text, Set<String> templates) {
    List<String> parts = new ArrayList<>(terms(text));
    if (Collections.disjoint(parts, templates) || !text.matches("[\\w+\\s]*")) {
      parts.retainAll(templates);
      parts.add(0, TemplateSum.without(templates, text));
    }
    return parts;
  }
}
