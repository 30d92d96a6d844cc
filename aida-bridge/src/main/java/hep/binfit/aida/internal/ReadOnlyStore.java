package hep.binfit.aida.internal;

import hep.aida.IHistogram;
import hep.aida.IManagedObject;
import hep.aida.dev.IDevTree;
import hep.aida.dev.IStore;
import hep.binfit.aida.Binfit;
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
import hep.binfit.stats.internal.meaning.Recognition;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fills a tree with the host's own objects from any files that binfit reads, and closes them. */
final class ReadOnlyStore implements IStore {
  private static final Logger LOG = Logger.getLogger("hep.binfit");

  /** How many values {@code branches="*"} loads, since a host's clouds take much memory. */
  private static final int MOST_VALUES = 2_000_000;

  private static final int MOST_LINES = 5;

  private int valuesLoaded;
  private ReadOptions selection = ReadOptions.NONE;
  private final Set<String> folders = new LinkedHashSet<>();

  /** What was left out or is in doubt, the gravest first. */
  private final List<String> remarks = new ArrayList<>();

  /** What a user may want to know, and is no doubt. */
  private final List<String> notes = new ArrayList<>();

  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public void read(IDevTree tree, Map<?, ?> options, boolean readOnly, boolean createNew)
      throws IOException {
    folders.add("/");
    try {
      load(tree, new StoreOptions(options));
    } catch (BadInputException e) {
      throw new IOException(ScriptTerms.ofStore(String.valueOf(e.getMessage())), e);
    }
    folders.forEach(tree::hasBeenFilled);
    log(Level.WARNING, tree.storeName(), remarks);
    log(Level.INFO, tree.storeName(), notes);
  }

  @Override
  public void commit(IDevTree tree, Map<?, ?> options) throws IOException {
    throw new IOException(
        "the store type binfit is read-only; copy the objects to a tree of type xml to save them");
  }

  @Override
  public void close() {}

  private void load(IDevTree tree, StoreOptions options) {
    List<String> branches = options.branches();
    boolean all = branches.equals(Collections.singletonList("*"));
    ReadOptions ofObjects = options.ofObjects();
    selection = options.ofBranches();
    try (StoreFiles files = new StoreFiles(tree.storeName(), ofObjects)) {
      for (StoredObject object : files.objects()) {
        if (object.kind() != Kind.TREE || (branches.isEmpty() && ofObjects.meaning().isPresent())) {
          loadObject(tree, files, object, ofObjects);
        } else if (all) {
          loadColumns(tree, files, object);
        } else if (branches.isEmpty()) {
          notes.add(
              object.path()
                  + " holds events, which are loaded only on request: branches=\""
                  + object.path()
                  + "/NAME\"");
        }
      }
      if (!all) {
        loadBranches(tree, files, branches);
      }
    }
    options.unknown.forEach(
        key -> remarks.add(0, "the option " + key + " has no effect on this store"));
  }

  private void loadObject(
      IDevTree tree, StoreFiles files, StoredObject object, ReadOptions options) {
    if (object.kind() == Kind.TREE || object.kind().isReadable()) {
      try {
        add(tree, object.path(), files.read(object.path(), options));
      } catch (BadInputException e) {
        // One bad object must not keep a user from the others.
        remarks.add(0, "left out: " + e.getMessage());
      }
    } else if (object.kind() == Kind.OTHER) {
      remarks.add("left out: " + object.path() + " is a " + object.type());
    }
  }

  /** A definition need serve only one of the branches. */
  private void loadBranches(IDevTree tree, StoreFiles files, List<String> paths) {
    List<Reading> readings =
        paths.stream().map(path -> files.read(path, selection)).collect(Collectors.toList());
    for (int i = 0; i < paths.size(); i++) {
      Reading reading = readings.get(i);
      List<Warning> warnings = new ArrayList<>(reading.warnings());
      warnings.removeIf(
          warning ->
              Doubt.OPTION_IGNORED.is(warning)
                  && !readings.stream().allMatch(other -> other.warnings().contains(warning)));
      add(
          tree,
          pathInTree(files, paths.get(i), reading),
          new Reading(reading.object(), reading.data(), warnings));
      String path = paths.get(i);
      reading.cutCounts().ifPresent(counts -> notes.add(path + ": " + counts));
    }
  }

  /** The slash of a division must not start a folder. */
  private static String pathInTree(StoreFiles files, String path, Reading reading) {
    String events = reading.object().path().replaceFirst("^/", "") + "/";
    int start = path.indexOf(events) + events.length();
    boolean stored =
        !path.contains(events)
            || files.columns(reading.object()).stream()
                .anyMatch(column -> column.name().contains("/") && path.contains(column.name()));
    return stored ? path : path.substring(0, start) + path.substring(start).replace("/", " over ");
  }

  private void loadColumns(IDevTree tree, StoreFiles files, StoredObject events) {
    List<String> left = new ArrayList<>();
    try {
      for (Column column : files.columns(events)) {
        if (column.shape() != Column.Shape.NUMBER
            || !loadColumn(tree, files, events.path() + "/" + column.name())) {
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

  private boolean loadColumn(IDevTree tree, StoreFiles files, String path) {
    if (valuesLoaded > MOST_VALUES) {
      return false;
    }
    try {
      Reading reading = files.read(path, selection);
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
      IHistogram copy = Binfit.toAida(name, histogram);
      histogram
          .declaredKind()
          .filter(kind -> kind != Recognition.of(Binfit.fromAida(copy)).kind)
          .ifPresent(
              kind ->
                  remarks.add(
                      0,
                      path
                          + " is "
                          + kind
                          + ", which AIDA cannot record; give its fits and tests the option as="
                          + kind));
      object = copy;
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

  private static void log(Level level, String file, List<String> lines) {
    if (lines.isEmpty()) {
      return;
    }
    int shown = Math.min(MOST_LINES, lines.size());
    String more = shown < lines.size() ? "\n  and " + (lines.size() - shown) + " more" : "";
    LOG.logp(
        level,
        "binfit",
        "store",
        file + ":\n  " + ScriptTerms.ofStore(String.join("\n  ", lines.subList(0, shown))) + more);
  }
}
