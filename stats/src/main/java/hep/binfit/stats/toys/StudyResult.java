package hep.binfit.stats.toys;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.model.Model;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** What a {@link Study} found. Immutable. */
public final class StudyResult {
  private final Model model;
  private final Binning binning;
  private final String simulation;
  private final List<MethodSummary> methods;

  StudyResult(Model model, Binning binning, String simulation, List<MethodSummary> methods) {
    this.model = model;
    this.binning = binning;
    this.simulation = simulation;
    this.methods = Collections.unmodifiableList(methods);
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /** Returns the bins. */
  public Binning binning() {
    return binning;
  }

  /** Says how the data were simulated. */
  public String simulation() {
    return simulation;
  }

  /** Returns each method's figures, in the order in which the methods were given. */
  public List<MethodSummary> methods() {
    return methods;
  }

  /** Returns the warnings of all methods. */
  public List<Warning> warnings() {
    return methods.stream().flatMap(one -> one.warnings().stream()).collect(Collectors.toList());
  }

  /** Returns what was simulated, and a table for each method. */
  @Override
  public String toString() {
    return "study of "
        + model
        + " in "
        + binning
        + "\nsimulated: "
        + simulation
        + "\n\n"
        + methods.stream().map(MethodSummary::toString).collect(Collectors.joining("\n"));
  }
}
