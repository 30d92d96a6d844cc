package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The model of a fit: a text, templates, or the sum of both. */
public final class ModelArgument {
  @Option(
      names = "--model",
      paramLabel = "M",
      order = 1,
      description =
          "Shapes (g+p1), a formula ('n*exp(-x/tau)+c', 'gaus(0)+pol1(3)'), or both ('ns*pdf(conv(bw,g))+nb*pdf(e)').")
  @Nullable String text;

  @Option(
      names = "--template",
      paramLabel = "NAME=DATA",
      order = 2,
      description = "Add a histogram, times the parameter NAME, to the model. Repeatable.")
  List<String> templates = new ArrayList<>();

  public boolean isGiven() {
    return text != null || !templates.isEmpty();
  }

  static UsageException missing() {
    return new UsageException("the model is missing; give --model, such as g+p1, or --template");
  }

  /** Returns the shapes or the formula, followed by the templates. */
  public Model read(DataArgument input, Data data, Output output) {
    if (!isGiven()) {
      throw missing();
    }
    Map<String, OptionValue> locations = TemplateSum.locations(templates);
    List<Model> terms = new ArrayList<>();
    if (text != null) {
      // Templates are added whether the text names them or not.
      String own = TemplateSum.without(locations.keySet(), text);
      if (!own.isEmpty() || locations.isEmpty()) {
        terms.add(parse(own, locations));
      }
    }
    if (terms.isEmpty()) {
      output.ignored.add(
          "on the parameters of templates alone, which enter bin by bin; add a --model",
          "--sampling");
    }
    locations.forEach(
        (name, location) -> {
          if (!terms.isEmpty() && terms.get(0).parameterNames().contains(name)) {
            throw location.refusal(
                "the model has a parameter "
                    + name
                    + "; choose another name. A template can only be added to a model; "
                    + TemplateSum.TO_SCALE);
          }
          terms.add(input.template(name, location, data, output));
        });
    return terms.stream().skip(1).reduce(terms.get(0), Model::plus);
  }

  private static Model parse(String text, Map<String, OptionValue> templates) {
    try {
      return Model.parse(text);
    } catch (BadInputException refusal) {
      templates.forEach((name, location) -> TemplateSum.refuseInFormula(name, location, text));
      throw refusal;
    }
  }
}
