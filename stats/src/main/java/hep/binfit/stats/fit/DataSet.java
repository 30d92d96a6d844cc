package hep.binfit.stats.fit;

import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.XErrors;
import hep.binfit.stats.internal.likelihood.Systematics;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * One data set of a simultaneous fit, with its model. What is not set here is as the {@link Fitter}
 * has it. Immutable.
 */
public final class DataSet {
  final @Nullable Range range;
  final @Nullable Sampling sampling;
  final @Nullable Systematics systematics;
  final @Nullable XErrors xErrors;

  private final Data data;
  private final Model model;
  private final String name;

  private DataSet(
      Data data,
      Model model,
      String name,
      @Nullable Range range,
      @Nullable Sampling sampling,
      @Nullable Systematics systematics,
      @Nullable XErrors xErrors) {
    this.data = data;
    this.model = model;
    this.name = name;
    this.range = range;
    this.sampling = sampling;
    this.systematics = systematics;
    this.xErrors = xErrors;
  }

  /** Pairs data of any kind with their model. */
  public static DataSet of(Data data, Model model) {
    return new DataSet(data, model, "", null, null, null, null);
  }

  /** Returns this set with a name for messages, in place of "set 2". */
  public DataSet withName(String name) {
    return new DataSet(data, model, name, range, sampling, systematics, xErrors);
  }

  /** Returns this set with a range of its own. */
  public DataSet withRange(Range range) {
    return new DataSet(data, model, name, range, sampling, systematics, xErrors);
  }

  /** Returns this set with a sampling of its own. */
  public DataSet withSampling(Sampling sampling) {
    return new DataSet(data, model, name, range, sampling, systematics, xErrors);
  }

  /** Returns this set with a systematic covariance, as in {@link Fitter#withSystematics}. */
  public DataSet withSystematics(double[][] covariance) {
    return new DataSet(data, model, name, range, sampling, new Systematics(covariance), xErrors);
  }

  /** Returns this set with a meaning for its points' errors in x. */
  public DataSet withXErrors(XErrors meaning) {
    return new DataSet(data, model, name, range, sampling, systematics, meaning);
  }

  /** Returns this set with other data and another model, as a toy has. */
  public DataSet with(Data otherData, Model otherModel) {
    return new DataSet(otherData, otherModel, name, range, sampling, systematics, xErrors);
  }

  /** Returns the data. */
  public Data data() {
    return data;
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /** Returns the name, which may be empty. */
  public String name() {
    return name;
  }
}
