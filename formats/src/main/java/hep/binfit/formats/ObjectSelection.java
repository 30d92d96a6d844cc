package hep.binfit.formats;

import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Reads what a path names: an object, and perhaps some of its columns. */
final class ObjectSelection {

  private final FormatReader reader;
  private final StoredObject object;
  private final String columns;

  ObjectSelection(FormatReader reader, StoredObject object, String columns) {
    this.reader = reader;
    this.object = object;
    this.columns = columns;
  }

  Reading read(ReadOptions options) throws IOException {
    if (object.kind() == Kind.DIRECTORY) {
      List<StoredObject> inside = ObjectPaths.readable(reader.objects());
      inside.removeIf(other -> !other.path().startsWith(object.path() + "/"));
      throw new BadInputException(
          "this "
              + object.type()
              + " is a folder; name an object in it: "
              + ObjectPaths.listed(inside));
    }
    if (!object.kind().isReadable()) {
      throw new BadInputException(
          "binfit cannot read objects of type "
              + object.type()
              + "; it reads histograms, profiles, efficiencies, graphs, flat trees and RNTuples");
    }
    Meaning meaning = options.meaning().orElse(null);
    if (options.bins().isPresent() && (meaning == Meaning.DENSITY || meaning == Meaning.POINTS)) {
      throw new BadInputException(
          "binned events are counts or sums of weights; leave out --as or --bins");
    }
    List<Warning> warnings = new ArrayList<>();
    Data data = isWhole(options) ? reader.read(object, warnings) : null;
    CutCounts counts = null;
    if (data == null || isOverruled(data, options)) {
      warnings.clear();
      ColumnSelection selection = new ColumnSelection(reader, object, columns, options);
      data = selection.read(warnings);
      counts = selection.counts().orElse(null);
    } else if (options.bins().isPresent()) {
      data = Interpretation.binned(data, options.bins().get(), warnings);
    }
    // Values that are binned as they are read have been taken as values already.
    if (meaning != null && !(meaning == Meaning.VALUES && options.bins().isPresent())) {
      boolean typed = !reader.formatOf(object).has(Format.Trait.UNTYPED);
      data = Interpretation.apply(data, meaning, object.kind(), typed, warnings);
    }
    warnings.addAll(0, reader.warnings());
    return new Reading(object, data, warnings, counts);
  }

  /** Tells whether the columns are sound expressions of those that the object has. */
  boolean hasColumns() throws IOException {
    ColumnNames names = new ColumnNames(object, reader.columns(object));
    try {
      names.split(columns).forEach(new Quantities(names, Collections.emptyMap())::of);
      return true;
    } catch (BadInputException unsound) {
      return false;
    }
  }

  /** What a header suggests for bare columns gives way to what the user says that they are. */
  private boolean isOverruled(Data whole, ReadOptions options) throws IOException {
    Meaning meaning = options.meaning().orElse(null);
    if (whole instanceof Sample) {
      return meaning == Meaning.COUNTS
          && !options.bins().isPresent()
          && reader.columns(object).size() == 1;
    }
    return object.kind() == Kind.TREE && (meaning == Meaning.VALUES || options.bins().isPresent());
  }

  private boolean isWhole(ReadOptions options) throws IOException {
    if (!columns.isEmpty()) {
      return false;
    }
    Optional<String> flag = options.columnOption();
    if (object.kind() == Kind.TREE) {
      return reader.isReadWhole(object) && !flag.isPresent();
    }
    if (flag.isPresent()) {
      List<Column> own = reader.columns(object);
      throw new BadInputException(
          "only a branch or a column takes "
              + flag.get()
              + ", and this is of the kind "
              + object.kind()
              + (object.kind() != Kind.HISTOGRAM && !own.isEmpty()
                  ? "; name one, as in FILE:" + object.path() + "/" + own.get(0).name()
                  : ""));
    }
    return true;
  }
}
