package hep.binfit.aida.internal;

import hep.aida.IManagedObject;
import hep.aida.dev.IDevTree;
import hep.aida.dev.IStore;
import hep.binfit.aida.Binfit;
import hep.binfit.formats.DataFile;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.Reading;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.Kind;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.data.Titles;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.io.IOException;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Fills a tree with the host's own objects from any file that binfit reads, and closes the file.
 */
final class ReadOnlyStore implements IStore {
  private static final Logger LOG = Logger.getLogger("hep.binfit");

  /** The option that names tree branches to load as clouds, with semicolons between them. */
  private static final String BRANCHES = "branches";

  /** How many values {@code branches="*"} loads, since a host's clouds take much memory. */
  private static final int MOST_VALUES = 2_000_000;

  private int valuesLoaded;
  private ReadOptions selection = ReadOptions.NONE;
  private final Set<String> folders = new LinkedHashSet<>();
  private final List<String> remarks = new ArrayList<>();

  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public void read(IDevTree tree, Map<?, ?> options, boolean readOnly, boolean createNew)
      throws IOException {
    folders.add("/");
    try (DataFile file = DataFile.open(Paths.get(tree.storeName()))) {
      Object branches = options.get(BRANCHES);
      boolean all = "*".equals(branches);
      selection = StoreOptions.of(options, branches != null);
      for (StoredObject object : file.objects()) {
        if (all && object.kind() == Kind.TREE) {
          loadColumns(tree, file, object);
        } else {
          load(tree, file, object);
        }
      }
      if (branches != null && !all) {
        loadBranches(tree, file, StoreOptions.items(options, BRANCHES));
      }
    } catch (BadInputException e) {
      throw new IOException(e.getMessage(), e);
    }
    folders.forEach(tree::hasBeenFilled);
    if (!remarks.isEmpty()) {
      LOG.logp(Level.WARNING, "binfit", "store", summary(tree.storeName()));
    }
  }

  @Override
  public void commit(IDevTree tree, Map<?, ?> options) throws IOException {
    throw new IOException(
        "the store type binfit is read-only; copy the objects to a tree of type xml to save them");
  }

  @Override
  public void close() {}

  private void load(IDevTree tree, DataFile file, StoredObject object) {
    if (object.kind() == Kind.TREE) {
      remarks.add(
          object.path()
              + " holds events, which are loaded only on request: "
              + BRANCHES
              + "=\""
              + object.path()
              + "/NAME\"");
    } else if (object.kind().isReadable()) {
      try {
        add(tree, object.path(), file.read(object.path()));
      } catch (BadInputException e) {
        // One bad object must not keep a user from the others.
        remarks.add(0, "left out: " + e.getMessage());
      }
    } else if (object.kind() == Kind.OTHER) {
      remarks.add("left out: " + object.path() + " is a " + object.type());
    }
  }

  /** A definition need serve only one of the branches. */
  private void loadBranches(IDevTree tree, DataFile file, List<String> paths) {
    List<Reading> readings =
        paths.stream().map(path -> file.read(path, selection)).collect(Collectors.toList());
    for (int i = 0; i < paths.size(); i++) {
      Reading reading = readings.get(i);
      List<Warning> warnings = new ArrayList<>(reading.warnings());
      warnings.removeIf(
          warning ->
              Doubt.OPTION_IGNORED.is(warning)
                  && !readings.stream().allMatch(other -> other.warnings().contains(warning)));
      add(
          tree,
          pathInTree(file, paths.get(i), reading),
          new Reading(reading.object(), reading.data(), warnings));
      String path = paths.get(i);
      reading
          .cutCounts()
          .ifPresent(counts -> LOG.logp(Level.INFO, "binfit", "store", path + ": " + counts));
    }
  }

  /** The slash of a division must not start a folder. */
  private static String pathInTree(DataFile file, String path, Reading reading) {
    String events = reading.object().path().replaceFirst("^/", "") + "/";
    int start = path.indexOf(events) + events.length();
    boolean stored =
        !path.contains(events)
            || file.columns(reading.object()).stream()
                .anyMatch(column -> column.name().contains("/") && path.contains(column.name()));
    return stored ? path : path.substring(0, start) + path.substring(start).replace("/", " over ");
  }

  private void loadColumns(IDevTree tree, DataFile file, StoredObject events) {
    List<String> left = new ArrayList<>();
    try {
      for (Column column : file.columns(events)) {
        if (column.shape() != Column.Shape.NUMBER
            || !loadColumn(tree, file, events.path() + "/" + column.name())) {
          left.add(column.name());
        }
      }
    } catch (BadInputException e) {
      remarks.add(0, "left out: " + e.getMessage());
    }
    if (!left.isEmpty()) {
      remarks.add(
          "left out: "
              + Numbers.counted(left.size(), "column")
              + " of "
              + events.path()
              + ", such as "
              + left.get(0)
              + "; only plain numbers are loaded unasked, up to "
              + MOST_VALUES
              + " in all");
    }
  }

  private boolean loadColumn(IDevTree tree, DataFile file, String path) {
    if (valuesLoaded > MOST_VALUES) {
      return false;
    }
    try {
      Reading reading = file.read(path, selection);
      valuesLoaded += reading.data() instanceof Sample ? ((Sample) reading.data()).size() : 0;
      if (valuesLoaded <= MOST_VALUES) {
        add(tree, path, reading);
      }
      return valuesLoaded <= MOST_VALUES;
    } catch (BadInputException e) {
      remarks.add(0, "left out: " + e.getMessage());
      return false;
    }
  }

  private void add(IDevTree tree, String path, Reading reading) {
    reading.warnings().forEach(warning -> remarks.add(path + ": " + warning.message()));
    // YODA lets an object have the bare path "/".
    String absolute =
        ("/" + path + (path.endsWith("/") || path.isEmpty() ? "unnamed" : ""))
            .replaceAll("/+", "/")
            .replaceAll("(?i)/(?=<html)", "/_");
    Data data = reading.data();
    if (data instanceof Efficiency) {
      add(tree, absolute + "/passed", ((Efficiency) data).passed());
      add(tree, absolute + "/trials", ((Efficiency) data).trials());
    } else {
      add(tree, absolute, data);
    }
  }

  private void add(IDevTree tree, String path, Data data) {
    int slash = path.lastIndexOf('/');
    String name = path.substring(slash + 1);
    Titles titles = plain(data.titles());
    Object object;
    if (data instanceof Histogram) {
      Histogram histogram = ((Histogram) data).withTitles(titles);
      if (histogram.gaps().length > 0) {
        remarks.add(
            0,
            path
                + " has bins that were not measured, which AIDA shows as empty; keep them out of a fit's range");
      }
      object = Binfit.toAida(name, histogram);
    } else {
      object =
          data instanceof Points
              ? Binfit.toAida(name, ((Points) data).withTitles(titles))
              : Binfit.toAida(name, ((Sample) data).withTitles(titles));
    }
    for (int end = path.indexOf('/', 1); end > 0; end = path.indexOf('/', end + 1)) {
      if (folders.add(path.substring(0, end))) {
        tree.mkdirs(path.substring(0, end));
      }
    }
    tree.add(path.substring(0, Math.max(1, slash)), (IManagedObject) object);
  }

  /** A host's Swing labels would render text that starts with this tag, and fetch its images. */
  private static Titles plain(Titles titles) {
    return Titles.of(
        plain(titles.title()),
        IntStream.range(0, 4).mapToObj(d -> plain(titles.axis(d))).toArray(String[]::new));
  }

  private static String plain(String text) {
    return text.replaceFirst("(?i)^(?=<html)", " ");
  }

  private String summary(String file) {
    int shown = Math.min(5, remarks.size());
    return file
        + ":\n  "
        + String.join("\n  ", remarks.subList(0, shown))
        + (shown < remarks.size() ? "\n  and " + (remarks.size() - shown) + " more" : "");
  }
}
