package hep.binfit.formats;

import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.Summary;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.internal.numpy.NumpyReader;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The files of a zip or tar archive as one. JAIDA packs each object as an AIDA file of its own, so
 * those keep their paths; the objects of other files are listed under their file's name.
 */
final class Archive implements FormatReader {
  /** Finds the files of one kind of archive. */
  interface Lister {
    void list(Source source, Archive archive) throws IOException;
  }

  /** JAIDA's marks for folders, and what macOS adds. */
  private static final Pattern NOT_DATA =
      Pattern.compile("(?s)__MACOSX/.*|(.*/)?(\\.DS_Store|\\._[^/]*)|.*\\.dir");

  /** A record of HEPData comes with a picture of each table. */
  private static final Pattern PICTURE = Pattern.compile("(?is).*\\.(png|jpe?g|pdf)");

  private static final int LONGEST_PREAMBLE = 1 << 20;

  private final String kind;
  private final Map<String, Source> files = new LinkedHashMap<>();

  /** The arrays that another file has taken in, which are not listed on their own. */
  private final Set<String> included = new HashSet<>();

  private long bytes;
  private final Map<StoredObject, Member> members = new LinkedHashMap<>();
  private final Map<String, StoredObject> byPath = new HashMap<>();
  private final List<Closeable> resources = new ArrayList<>();
  private final List<FormatReader> readers = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private final Set<Format> formats = new LinkedHashSet<>();

  private static final class Member {
    final FormatReader reader;
    final StoredObject object;

    Member(FormatReader reader, StoredObject object) {
      this.reader = reader;
      this.object = object;
    }
  }

  private Archive(String kind) {
    this.kind = kind;
  }

  static Archive open(String kind, Lister lister, Source source, TextOptions options)
      throws IOException {
    Archive archive = new Archive(kind);
    boolean opened = false;
    try {
      lister.list(source, archive);
      archive.openFiles(options);
      opened = true;
      return archive;
    } finally {
      if (!opened) {
        archive.close();
      }
    }
  }

  /** Takes something to close with the archive. */
  void keep(Closeable resource) {
    resources.add(resource);
  }

  /** Takes a file, which is opened once all are known. */
  void addFile(String name, long size, Source.Opener opener) {
    if (size != 0 && !NOT_DATA.matcher(name).matches()) {
      bytes += Limits.OBJECT_BYTES.check(size);
      Limits.OBJECT_BYTES.check(bytes);
      if (files.put(name, Source.unpacked(opener).beside(this::include)) != null) {
        warnings.add(
            Doubt.DAMAGED_OBJECT.because(
                "the archive holds '" + name + "' twice, and the earlier one is left out"));
      }
    }
  }

  private @Nullable Source include(String name) {
    included.add(name);
    return files.get(name);
  }

  private void openFiles(TextOptions options) throws IOException {
    List<String> names = new ArrayList<>(files.keySet());
    if (!names.isEmpty() && names.stream().allMatch(Archive::isArray)) {
      add(NumpyReader.open(files), "");
      return;
    }
    for (String name : files.keySet()) {
      if (names.size() > 1 && describesRecord(name)) {
        names.removeIf(other -> other.equals(name) || PICTURE.matcher(other).matches());
      }
    }
    // Arrays come last, when it is known which of them belong to other files.
    names.sort(Comparator.comparing(Archive::isArray));
    BadInputException refusal = null;
    for (String name : names) {
      try {
        if (!included.contains(name)) {
          add(Formats.openMember(file(name), options), files.size() == 1 ? "" : name);
        }
      } catch (BadInputException e) {
        refusal = new BadInputException("in '" + name + "', " + e.getMessage(), e);
        warnings.add(Doubt.DAMAGED_OBJECT.because("'" + name + "' is left out: " + e.getMessage()));
      }
    }
    if (refusal != null && members.isEmpty()) {
      throw refusal;
    }
  }

  /** HEPData's submission.yaml may hold the tables itself, but as a rule names their files. */
  private boolean describesRecord(String name) throws IOException {
    return ("/" + name).endsWith("/submission.yaml")
        && new String(file(name).head(LONGEST_PREAMBLE), StandardCharsets.ISO_8859_1)
            .contains("data_file:");
  }

  private Source file(String name) {
    return Objects.requireNonNull(files.get(name));
  }

  private static boolean isArray(String name) {
    return name.endsWith(".npy");
  }

  private void add(FormatReader reader, String name) throws IOException {
    resources.add(reader);
    formats.addAll(reader.formats());
    readers.add(reader);
    List<StoredObject> objects = reader.objects();
    for (StoredObject object : objects) {
      String path = object.path();
      boolean keeps =
          name.isEmpty()
              || (reader.formatOf(object).has(Format.Trait.FULL_PATHS)
                  && !byPath.containsKey(path));
      if (!keeps) {
        path = objects.size() == 1 ? name : name + (path.startsWith("/") ? "" : "/") + path;
      }
      StoredObject listed = new StoredObject(path, object.kind(), object.type());
      if (byPath.put(path, listed) != null) {
        throw new BadInputException("the archive holds '" + path + "' twice");
      }
      members.put(listed, new Member(reader, object));
    }
  }

  @Override
  public String name() {
    return formats.size() == 1 ? FormatReader.super.name() : kind + " archive";
  }

  @Override
  public Set<Format> formats() {
    return formats;
  }

  @Override
  public Format formatOf(StoredObject object) {
    return member(object).reader.formatOf(member(object).object);
  }

  @Override
  public List<StoredObject> objects() {
    return new ArrayList<>(members.keySet());
  }

  /** A download wraps its files in one folder, which a path may leave out. */
  @Override
  public Optional<StoredObject> find(String path) {
    if (byPath.containsKey(path)) {
      return Optional.of(byPath.get(path));
    }
    Set<String> folders =
        files.keySet().stream()
            .map(name -> name.substring(0, name.indexOf('/') + 1))
            .collect(Collectors.toSet());
    return Optional.ofNullable(
        folders.size() == 1 ? byPath.get(folders.iterator().next() + path) : null);
  }

  @Override
  public Data read(StoredObject object, List<Warning> doubts) throws IOException {
    return member(object).reader.read(member(object).object, doubts);
  }

  @Override
  public boolean isReadWhole(StoredObject tree) {
    return member(tree).reader.isReadWhole(member(tree).object);
  }

  @Override
  public List<Column> columns(StoredObject object) throws IOException {
    return member(object).reader.columns(member(object).object);
  }

  @Override
  public Summary summary(StoredObject object) throws IOException {
    return member(object).reader.summary(member(object).object);
  }

  @Override
  public List<StoredFunction> functions(StoredObject object) {
    return member(object).reader.functions(member(object).object);
  }

  @Override
  public ColumnReader open(StoredObject object, Column column) throws IOException {
    return member(object).reader.open(member(object).object, column);
  }

  @Override
  public Optional<ColumnReader> openText(
      StoredObject object, Column column, ToDoubleFunction<String> code) throws IOException {
    return member(object).reader.openText(member(object).object, column, code);
  }

  /** A reader may add a warning whenever it lists or opens something. */
  @Override
  public List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(warnings);
    readers.forEach(reader -> all.addAll(reader.warnings()));
    return all;
  }

  @Override
  public void close() throws IOException {
    while (!resources.isEmpty()) {
      resources.remove(resources.size() - 1).close();
    }
  }

  private Member member(StoredObject object) {
    Member member = members.get(object);
    if (member == null) {
      throw new BadInputException("the archive does not hold " + object);
    }
    return member;
  }
}
