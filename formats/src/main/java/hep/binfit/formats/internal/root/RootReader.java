package hep.binfit.formats.internal.root;

import hep.binfit.formats.StoredFunction;
import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.ColumnSet;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Summary;
import hep.binfit.formats.internal.root.container.Container;
import hep.binfit.formats.internal.root.rntuple.Rntuple;
import hep.binfit.formats.internal.root.streamed.StreamedObject;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An open ROOT file. Only the records that a call needs are read. */
public final class RootReader implements FormatReader {
  /** ROOT's own files. */
  public static final Format FORMAT = new Format.OfBytes("ROOT", "root\0", RootReader::open);

  private final Container file;
  private final Catalog catalog;
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private @Nullable ColumnSet lastTree;
  private String lastTreePath = "";
  private @Nullable StreamedObject lastListed;
  private String lastListedPath = "";

  private RootReader(Container file) {
    this.file = file;
    catalog = new Catalog(file);
    file.truncation().ifPresent(finding -> warnings.add(Doubt.TRUNCATED_FILE.because(finding)));
  }

  private static RootReader open(Source source) throws IOException {
    return new RootReader(Container.open(source.randomAccess()));
  }

  @Override
  public Set<Format> formats() {
    return Collections.singleton(FORMAT);
  }

  @Override
  public List<StoredObject> objects() {
    return catalog.list(warnings);
  }

  @Override
  public Optional<StoredObject> find(String path) {
    return catalog.find(path);
  }

  @Override
  public Data read(StoredObject object, List<Warning> doubts) {
    StreamedObject streamed = catalog.decode(object.path());
    switch (object.kind()) {
      case HISTOGRAM:
        return object.type().equals(Classes.ROOHIST)
            ? RooHists.read(streamed, doubts)
            : Histograms.histogram(streamed, doubts);
      case EFFICIENCY:
        return Histograms.efficiency(streamed, doubts);
      case PROFILE:
        return ProfileMeans.means(streamed, doubts);
      case POINTS:
        return Graphs.points(streamed, doubts);
      default:
        throw new IllegalStateException(object + " is not read whole");
    }
  }

  @Override
  public List<Column> columns(StoredObject object) {
    return object.kind() == Kind.TREE ? tree(object).columns() : Collections.emptyList();
  }

  @Override
  public Summary summary(StoredObject object) throws IOException {
    if (object.kind() == Kind.TREE) {
      return Summary.ofEntries(tree(object).entries(), "");
    } else if (!Classes.hasCells(object.type())) {
      return FormatReader.super.summary(object);
    }
    StreamedObject stored = listed(object);
    return Summary.ofBins(StoredCells.storedBins(stored), stored.text("fTitle"));
  }

  @Override
  public List<StoredFunction> functions(StoredObject object) {
    return Classes.isFunction(object.type()) || Classes.keepsFits(object.type())
        ? SavedFits.of(listed(object))
        : Collections.emptyList();
  }

  @Override
  public ColumnReader open(StoredObject object, Column column) {
    return toRead(object).open(column.name());
  }

  @Override
  public Optional<ColumnReader> openText(
      StoredObject object, Column column, ToDoubleFunction<String> code) {
    return toRead(object).openText(column.name(), code);
  }

  private ColumnSet toRead(StoredObject object) {
    ColumnSet tree = tree(object);
    double weight = tree.weight();
    if (weight != 1) {
      warnings.add(
          Doubt.TREE_WEIGHT.because(
              "the tree '"
                  + object.path()
                  + "' has the overall weight "
                  + Numbers.text(weight)
                  + ", which TTree::Draw applies and binfit does not"));
    }
    return tree;
  }

  @Override
  public List<Warning> warnings() {
    return new ArrayList<>(warnings);
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** A listing asks for an object's functions and then for its size. */
  private StreamedObject listed(StoredObject object) {
    if (lastListed == null || !lastListedPath.equals(object.path())) {
      lastListed = catalog.decode(object.path());
      lastListedPath = object.path();
    }
    return lastListed;
  }

  private ColumnSet tree(StoredObject object) {
    if (lastTree == null || !lastTreePath.equals(object.path())) {
      StreamedObject stored = catalog.decode(object.path());
      lastTree =
          stored.className().equals(Classes.RNTUPLE)
              ? new Rntuple(stored.bytes(), file)
              : new Tree(stored, catalog.streamers(), file);
      lastTreePath = object.path();
    }
    return lastTree;
  }
}
