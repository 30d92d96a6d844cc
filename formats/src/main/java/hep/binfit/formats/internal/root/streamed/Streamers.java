package hep.binfit.formats.internal.root.streamed;

import hep.binfit.formats.internal.root.container.Container;
import hep.binfit.formats.internal.root.container.StoredRecord;
import hep.binfit.stats.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file's descriptions of its classes. Like the objects it decodes, it is for one thread. */
public final class Streamers {
  private final Map<String, StreamedObject> records = new HashMap<>();
  private final Map<String, @Nullable ClassLayout> layouts = new HashMap<>();

  private Streamers() {}

  /** Reads the descriptions in a file. */
  public static Streamers of(Container file) {
    Streamers streamers = new Streamers();
    try {
      file.streamers().ifPresent(streamers::index);
    } catch (BadInputException e) {
      throw new BadInputException("in the file's streamer records, " + e.getMessage(), e);
    }
    return streamers;
  }

  /** Returns the object in a record. */
  public StreamedObject decode(StoredRecord record) {
    return new ObjectReader(this, record.object()).top(record.key().className());
  }

  /** Returns a class's member by its place in the record, or null if that is not described. */
  public @Nullable Member member(String className, int version, int index) {
    ClassLayout layout = layout(className, version);
    return layout == null || index < 0 || index >= layout.members.size()
        ? null
        : layout.members.get(index);
  }

  @Nullable ClassLayout layout(String className, int version) {
    String id = className + ';' + version;
    if (!layouts.containsKey(id)) {
      StreamedObject record = records.get(id);
      layouts.put(id, record == null ? ClassLayout.builtIn(className) : layoutOf(record));
    }
    return layouts.get(id);
  }

  private void index(StoredRecord record) {
    // An instance that stays empty decodes the records, so they cannot redefine themselves.
    StreamedObject list = new ObjectReader(new Streamers(), record.object()).top("TList");
    for (StreamedObject item : list.items()) {
      if (item.className().equals("TStreamerInfo")) {
        records.putIfAbsent(item.text("fName") + ';' + item.integer("fClassVersion"), item);
      }
    }
  }

  private static ClassLayout layoutOf(StreamedObject record) {
    List<Member> members = new ArrayList<>();
    for (StreamedObject element : record.itemsOf("fElements")) {
      int code = element.integer("fType");
      boolean base = element.className().equals("TStreamerBase") && code != Member.UNWRITTEN;
      members.add(
          new Member(
              element.text("fName"),
              base ? Member.BASE : code,
              element.text("fTypeName"),
              element.integer("fArrayLength"),
              element.has("fCountName") ? element.text("fCountName") : "",
              element.text("fTitle")));
    }
    return new ClassLayout(members, true);
  }
}
