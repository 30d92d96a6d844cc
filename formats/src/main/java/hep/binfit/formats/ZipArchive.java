package hep.binfit.formats;

import hep.binfit.formats.internal.ColumnReader;
import hep.binfit.formats.internal.Format;
import hep.binfit.formats.internal.FormatReader;
import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.TextOptions;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.StoredFunction;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.internal.text.Limits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * The files of a zip archive as one. JAIDA packs each object as an AIDA file of its own, so those
 * keep their paths; the objects of other files are listed under their file's name.
 */
final class ZipArchive implements FormatReader {
  private final Map<StoredObject, Member> members = new LinkedHashMap<>();
  private final Map<String, StoredObject> byPath = new HashMap<>();
  private final List<Closeable> resources = new ArrayList<>();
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

  private ZipArchive() {}

  static ZipArchive open(Source source, TextOptions options) throws IOException {
    ZipArchive archive = new ZipArchive();
    boolean opened = false;
    try {
      Path file = source.file();
      if (file == null) {
        Path copy = source.temporaryCopy();
        archive.resources.add(() -> Files.deleteIfExists(copy));
        file = copy;
      }
      // This charset is only for names not marked as UTF-8, and accepts any bytes.
      ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
      archive.resources.add(zip);
      archive.addAll(zip, options);
      opened = true;
      return archive;
    } finally {
      if (!opened) {
        archive.close();
      }
    }
  }

  private void addAll(ZipFile zip, TextOptions options) throws IOException {
    ForeignFormats.refuseOffice(zip);
    List<? extends ZipEntry> entries = entries(zip);
    Limits.OBJECT_BYTES.check((long) entries.stream().mapToDouble(ZipEntry::getSize).sum());
    for (ZipEntry entry : entries) {
      try {
        Source bytes = Source.unpacked(() -> new CheckedEntry(zip.getInputStream(entry), entry));
        add(Formats.openMember(bytes, options), entries.size() == 1 ? "" : entry.getName());
      } catch (BadInputException e) {
        if (members.isEmpty() && warnings.size() == entries.size() - 1) {
          throw new BadInputException("in '" + entry.getName() + "', " + e.getMessage(), e);
        }
        warnings.add(
            Doubt.DAMAGED_OBJECT.because(
                "'" + entry.getName() + "' is left out: " + e.getMessage()));
      }
    }
  }

  /** Leaves out folders, JAIDA's marks for them, and what macOS adds. */
  private static List<? extends ZipEntry> entries(ZipFile zip) {
    try {
      return zip.stream()
          .filter(entry -> !entry.isDirectory() && entry.getSize() != 0)
          .filter(entry -> !entry.getName().matches("(?s)__MACOSX/.*|(.*/)?\\.DS_Store|.*\\.dir"))
          .collect(Collectors.toList());
    } catch (IllegalArgumentException e) {
      throw new BadInputException("the zip archive's list of files is damaged; copy it again", e);
    }
  }

  private void add(FormatReader reader, String name) throws IOException {
    resources.add(reader);
    formats.addAll(reader.formats());
    warnings.addAll(reader.warnings());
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

  @Override
  public Optional<StoredObject> find(String path) {
    return Optional.ofNullable(byPath.get(path));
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
  public List<StoredFunction> functions(StoredObject object) {
    return member(object).reader.functions(member(object).object);
  }

  @Override
  public ColumnReader open(StoredObject object, Column column) throws IOException {
    return member(object).reader.open(member(object).object, column);
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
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

  /** ZipFile does not compare an entry with its checksum, so damage could pass as other digits. */
  private static final class CheckedEntry extends CheckedInputStream {
    private final ZipEntry entry;
    private long size;

    CheckedEntry(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      size += Math.max(0, count);
      if (size > entry.getSize() || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw new ZipException("'" + entry.getName() + "' does not match its checksum");
      }
      return count;
    }
  }
}
