package hep.binfit.stats.internal.mixture;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The models of a search and the names that their parameters go by. The names follow the order in
 * which the models were given, so they stay when null and alternative change places. Immutable.
 */
public final class Hypotheses {
  /** The share of the events that a common background takes. */
  public static final String FRACTION = "backgroundFraction";

  public static final int BACKGROUND = 2;

  /** Whether the null is a background, and the alternative a signal on top of it. */
  public final boolean bumpHunt;

  private final List<Model> models;
  private final Set<String> shared;
  private final boolean reversed;

  public Hypotheses(Model first, Model second, boolean bumpHunt) {
    this(Arrays.asList(first, second), Collections.emptySet(), bumpHunt, false);
  }

  private Hypotheses(List<Model> models, Set<String> shared, boolean bumpHunt, boolean reversed) {
    this.models = models;
    this.shared = shared;
    this.bumpHunt = bumpHunt;
    this.reversed = reversed;
  }

  public Hypotheses withBackground(Model background) {
    if (bumpHunt) {
      throw new BadInputException(
          "a search for a signal has its background already; give the sum of both backgrounds");
    }
    return new Hypotheses(
        Arrays.asList(models.get(0), models.get(1), background), shared, false, reversed);
  }

  public Hypotheses withShared(String name) {
    Set<String> more = new LinkedHashSet<>(shared);
    more.add(name);
    return new Hypotheses(models, more, bumpHunt, reversed);
  }

  public Hypotheses reversed() {
    if (bumpHunt) {
      throw new BadInputException(
          "a search for a signal has no reverse; give a null and an alternative to test both ways");
    }
    return new Hypotheses(models, shared, false, !reversed);
  }

  public int nullIndex() {
    return reversed ? 1 : 0;
  }

  public int alternativeIndex() {
    return reversed ? 0 : 1;
  }

  public boolean hasBackground() {
    return models.size() > BACKGROUND;
  }

  public Model model(int index) {
    return models.get(index);
  }

  /** Returns a model's role and text, for messages. */
  String describe(int index) {
    boolean alternative = index == alternativeIndex();
    String role =
        alternative
            ? bumpHunt ? "signal" : "alternative"
            : bumpHunt || index == BACKGROUND ? "background" : "null";
    return "the " + role + " " + models.get(index);
  }

  /** Returns each model's parameters, with _1 or _2 after a name that comes again unshared. */
  public List<List<String>> names() {
    checkShared();
    List<List<String>> names = new ArrayList<>();
    Set<String> taken = new HashSet<>(hasBackground() ? Arrays.asList(FRACTION) : Arrays.asList());
    for (Model model : models) {
      List<String> own = new ArrayList<>();
      for (String name : model.parameterNames()) {
        String unique = name;
        for (int suffix = 1; !shared.contains(name) && taken.contains(unique); suffix++) {
          String next = name + "_" + suffix;
          unique = model.parameterNames().contains(next) || shared.contains(next) ? name : next;
        }
        taken.add(unique);
        own.add(unique);
      }
      names.add(own);
    }
    return names;
  }

  private void checkShared() {
    for (String name : shared) {
      if (models.stream().filter(model -> model.parameterNames().contains(name)).count() < 2) {
        throw new BadInputException(
            name
                + " cannot be shared, since no two models have it; they have "
                + models.stream()
                    .map(model -> model.parameterNames().toString())
                    .collect(Collectors.joining(" and ")));
      }
    }
  }

  @Override
  public String toString() {
    return describe(alternativeIndex())
        + (bumpHunt ? " on " : " against ")
        + describe(nullIndex())
        + (hasBackground() ? ", both on " + describe(BACKGROUND) : "");
  }
}
