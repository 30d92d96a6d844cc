package hep.binfit.formats;

import hep.binfit.formats.internal.FileAccess;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.Summary;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.Interval;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.fit.ParameterSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Forwards to this package's own members. */
final class GrantedAccess extends FileAccess {
  @Override
  public Reading reading(
      StoredObject object, Data data, List<Warning> warnings, @Nullable CutCounts counts) {
    return new Reading(object, data, warnings, counts);
  }

  @Override
  public CutCounts cutCounts(long events, long passed, long values) {
    return new CutCounts(events, passed, values);
  }

  @Override
  public StoredFunction function(
      String name,
      String type,
      String formula,
      Map<String, Double> values,
      ParameterSettings settings,
      List<Interval> range) {
    return new StoredFunction(name, type, formula, values, settings, range);
  }

  @Override
  public boolean takesEncoding(DataFile file) {
    return file.formats().stream().anyMatch(Format.OfText.class::isInstance);
  }

  @Override
  public boolean takesDecimalMark(DataFile file) {
    return file.formats().stream().anyMatch(format -> format.has(Format.Trait.DECIMAL_MARK));
  }

  @Override
  public Summary summary(DataFile file, StoredObject object) {
    return file.summary(object);
  }

  @Override
  public Optional<WorkspaceFile> findWorkspace(Path file) {
    return WorkspaceFile.find(file);
  }
}
