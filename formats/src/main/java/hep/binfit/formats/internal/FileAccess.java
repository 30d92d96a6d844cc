package hep.binfit.formats.internal;

import hep.binfit.formats.CutCounts;
import hep.binfit.formats.DataFile;
import hep.binfit.formats.Reading;
import hep.binfit.formats.StoredFunction;
import hep.binfit.formats.WorkspaceFile;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.fit.ParameterSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Lets the readers and the command line reach members that are not public API, since Java 8 has no
 * modules. {@link DataFile} grants the access as it is loaded.
 */
public abstract class FileAccess {
  private static volatile @Nullable FileAccess granted;

  public static void grant(FileAccess access) {
    granted = access;
  }

  public static FileAccess get() {
    try {
      Class.forName(DataFile.class.getName());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
    return Objects.requireNonNull(granted);
  }

  public abstract Reading reading(
      StoredObject object, Data data, List<Warning> warnings, @Nullable CutCounts counts);

  public abstract CutCounts cutCounts(long events, long passed, long values);

  public abstract StoredFunction function(
      String name,
      String type,
      String formula,
      Map<String, Double> values,
      ParameterSettings settings,
      List<Interval> range);

  /** Tells whether an encoding applies: the file is text, or packs some. */
  public abstract boolean takesEncoding(DataFile file);

  /** Tells whether a decimal mark applies: the file is a table, or packs one. */
  public abstract boolean takesDecimalMark(DataFile file);

  /** Returns an object's size and title, if it can be read. */
  public abstract Summary summary(DataFile file, StoredObject object);

  /** Reads a workspace, or returns nothing if the file is of another format. */
  public abstract Optional<WorkspaceFile> findWorkspace(Path file);
}
