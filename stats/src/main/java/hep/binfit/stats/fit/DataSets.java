package hep.binfit.stats.fit;

import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.curve.Components;
import hep.binfit.stats.internal.curve.ModelAccess;
import hep.binfit.stats.internal.text.Limits;
import hep.binfit.stats.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Data sets that are fitted together. They must share no events. Immutable.
 *
 * <pre>{@code
 * DataSets both = DataSets.of(DataSet.of(run1, Model.parse("g+e")), DataSet.of(run2, Model.parse("g+p1"))).withShared("mean");
 * JointResult r = Fitter.withDefaults().fit(both);
 * }</pre>
 *
 * <p>A name that the user typed, a template's too, is one parameter wherever it stands. Names that
 * bare shapes bring get the prefix {@code s2_}, {@code s3_} in the second and third set, unless
 * they are shared.
 */
public final class DataSets {
  private final List<DataSet> sets;
  private final Set<String> shared;
  private final ParameterSettings parameters;

  private DataSets(List<DataSet> sets, Set<String> shared, ParameterSettings parameters) {
    if (sets.isEmpty()) {
      throw new BadInputException("there is no data set to fit; give at least one");
    }
    this.sets = Collections.unmodifiableList(new ArrayList<>(sets));
    this.shared = shared;
    this.parameters = parameters;
  }

  /** Joins data sets. */
  public static DataSets of(DataSet... sets) {
    return of(Arrays.asList(sets));
  }

  /** Joins data sets. */
  public static DataSets of(List<DataSet> sets) {
    return new DataSets(sets, Collections.emptySet(), ParameterSettings.NONE);
  }

  /** Returns these sets with more names that are one parameter in all of them. */
  public DataSets withShared(String... names) {
    Set<String> more = new LinkedHashSet<>(shared);
    for (String name : names) {
      if (sets.stream().filter(set -> set.model().parameterNames().contains(name)).count() < 2) {
        List<String> known =
            sets.stream()
                .flatMap(set -> set.model().parameterNames().stream())
                .distinct()
                .collect(Collectors.toList());
        throw known.contains(name)
            ? new BadInputException(
                name + " cannot be shared, since only one set has it; to join two names, tie them")
            : Spelling.unknown("parameter to share", name, known);
      }
      more.add(name);
    }
    return new DataSets(sets, more, parameters);
  }

  /** Returns these sets with settings that belong to their models. A fitter's own win over them. */
  public DataSets withParameters(ParameterSettings settings) {
    return new DataSets(sets, shared, settings);
  }

  /** Returns other sets with the same shared names and settings. */
  public DataSets withSets(List<DataSet> others) {
    return new DataSets(others, shared, parameters);
  }

  /** Returns the sets. */
  public List<DataSet> sets() {
    return sets;
  }

  /** Returns the settings that belong to the models. */
  public ParameterSettings parameters() {
    return parameters;
  }

  /** Returns the names of all parameters, each once, set by set. */
  public List<String> parameterNames() {
    List<String> names =
        IntStream.range(0, sets.size())
            .mapToObj(this::namesOf)
            .flatMap(List::stream)
            .distinct()
            .collect(Collectors.toList());
    Limits.PARAMETERS.check(names.size());
    return names;
  }

  /** Returns what one set's parameters are called among all. */
  public List<String> namesOf(int set) {
    Components model = ModelAccess.of(sets.get(set).model());
    List<String> names = new ArrayList<>(model.names);
    names.replaceAll(
        name ->
            set > 0 && model.brought.contains(name) && !shared.contains(name)
                ? "s" + (set + 1) + "_" + name
                : name);
    return names;
  }

  String nameOf(int set) {
    return !sets.get(set).name().isEmpty()
        ? sets.get(set).name()
        : sets.size() > 1 ? "set " + (set + 1) : "";
  }
}
