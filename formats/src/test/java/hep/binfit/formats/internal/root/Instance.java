package hep.binfit.formats.internal.root;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** An object to write, member by member. Its streamer record follows from the same calls. */
final class Instance {
  private record Field(
      String kind, String name, int code, String type, String counter, Consumer<Buffer> value) {}

  final String className;
  final int version;
  private final List<Field> fields = new ArrayList<>();
  private Consumer<Buffer> byHand;
  private boolean described = true;

  Instance(String className, int version) {
    this.className = className;
    this.version = version;
  }

  static Instance byHand(String className, Consumer<Buffer> contents) {
    Instance instance = new Instance(className, 0);
    instance.byHand = contents;
    return instance;
  }

  static Instance root(int uniqueId) {
    return byHand("TObject", out -> out.int16(1).int32(uniqueId, 0x03000000));
  }

  static Instance named(String name, String title) {
    return new Instance("TNamed", 1).base(root(0)).text("fName", name).text("fTitle", title);
  }

  static Instance array(char type, double... values) {
    return byHand(
        "TArray" + type + (type == 'L' ? "64" : ""),
        out -> out.int32(values.length).numbers(type, values));
  }

  static Instance list(String name, List<Instance> items) {
    return collection(
        "TList", 5, name, items, out -> items.forEach(item -> out.pointer(item).string("option")));
  }

  static Instance objArray(List<Instance> items) {
    return collection("TObjArray", 3, "", items, out -> items.forEach(out.int32(0)::pointer));
  }

  private static Instance collection(
      String className, int version, String name, List<Instance> items, Consumer<Buffer> rest) {
    return byHand(
        className,
        out ->
            out.counted(
                () -> {
                  root(0).writeTo(out.int16(version));
                  rest.accept(out.string(name).int32(items.size()));
                }));
  }

  /** Leaves this class out of the file's streamer records. */
  Instance undescribed() {
    described = false;
    return this;
  }

  Instance base(Instance base) {
    return add("Base", base.className, 0, "BASE", base::writeTo);
  }

  Instance text(String name, String value) {
    return add("String", name, 65, "TString", out -> out.string(value));
  }

  Instance number(String name, char type, double value) {
    return add("BasicType", name, code(type), "number", out -> out.numbers(type, value));
  }

  Instance integer(String name, int value) {
    return number(name, 'I', value);
  }

  Instance counted(String name, String counter, char type, double... values) {
    Consumer<Buffer> value = out -> out.int8(Math.min(1, values.length)).numbers(type, values);
    fields.add(new Field("BasicPointer", name, 40 + code(type), "number*", counter, value));
    return this;
  }

  Instance object(String name, Instance object) {
    return add("Object", name, 61, object.className, object::writeTo);
  }

  Instance pointer(String name, Instance object) {
    return add("ObjectPointer", name, 64, "TObject*", out -> out.pointer(object));
  }

  /** Adds a C++ container, written member-wise, whose contents make no sense. */
  Instance container(String name, String type) {
    return add("STL", name, 500, type, out -> out.counted(() -> out.int16(0x4009).int32(-1, 7)));
  }

  void writeTo(Buffer out) {
    if (byHand != null) {
      byHand.accept(out);
      return;
    }
    if (described) {
      out.classes.putIfAbsent(className + ';' + version, this);
    }
    out.counted(
        () -> {
          out.int16(version);
          fields.forEach(field -> field.value.accept(out));
        });
  }

  Instance streamerRecord() {
    return new Instance("TStreamerInfo", 9)
        .base(named(className, ""))
        .integer("fCheckSum", 0)
        .integer("fClassVersion", version)
        .pointer("fElements", objArray(fields.stream().map(Instance::element).toList()));
  }

  private static Instance element(Field field) {
    // After the type come the size, the array's length and rank, and its five extents.
    Instance common =
        new Instance("TStreamerElement", 4)
            .base(named(field.name, ""))
            .add("", "", 0, "", out -> out.int32(field.code).int32(new int[8]).string(field.type));
    Instance element = new Instance("TStreamer" + field.kind, 2).base(common);
    return field.counter.isEmpty()
        ? element
        : element
            .integer("fCountVersion", 1)
            .text("fCountName", field.counter)
            .text("fCountClass", "");
  }

  private Instance add(String kind, String name, int code, String type, Consumer<Buffer> value) {
    fields.add(new Field(kind, name, code, type, "", value));
    return this;
  }

  private static int code(char type) {
    return switch (type) {
      case 'O' -> 18;
      case 'S' -> 2;
      case 'I' -> 3;
      case 'L' -> 16;
      case 'F' -> 5;
      default -> 8;
    };
  }
}
