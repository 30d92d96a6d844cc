package hep.binfit.cli.internal.option;

import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Data;
import java.util.List;
import java.util.Optional;

/** The data sets of --each. Any thread may ask for them. */
public interface Channels extends AutoCloseable {
  int size();

  /**
   * Returns the name of a row: an object's path, a file's name, or a slice such as {@code y=0:5}.
   */
  String path(int channel);

  /** Returns the data, ready to be fitted, and adds the doubts of their reading. */
  Data read(int channel, List<Warning> warnings);

  /** Returns the axis along which a map is sliced, if it is. */
  default Optional<Axis> axis() {
    return Optional.empty();
  }

  /** Returns what the channels are, as the title of an axis. */
  String title();

  @Override
  default void close() {}
}
