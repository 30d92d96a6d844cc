package hep.binfit.formats.internal.root;

import hep.binfit.formats.DataFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes a ROOT file in memory: header, records, lists of keys and streamer records. */
final class RootWriter {
  /** Where a record was written. */
  record Place(long position, int length, byte[] key) {}

  private static final int BEGIN = 100;
  private static final int TOP_DIRECTORY = 60;

  private final Codec codec;
  private final boolean wide;
  private final Buffer records = new Buffer();
  private final Map<String, Instance> classes = new LinkedHashMap<>();
  private List<Place> keys = new ArrayList<>();
  private int blockSize = 0xffffff;
  private long gap;

  RootWriter(Codec codec, boolean wide) {
    this.codec = codec;
    this.wide = wide;
  }

  RootWriter() {
    this(Codec.ZL, false);
  }

  RootWriter withBlocksOf(int size) {
    blockSize = size;
    return this;
  }

  /** Counts positions as if so many bytes lay between {@link #head} and the first record. */
  RootWriter withGap(long bytes) {
    gap = bytes;
    return this;
  }

  static int head() {
    return BEGIN + TOP_DIRECTORY;
  }

  RootWriter put(String name, Instance object) {
    return put(name, 1, object);
  }

  RootWriter put(String name, int cycle, Instance object) {
    keys.add(object(name, cycle, object, classes));
    return this;
  }

  RootWriter directory(String name, Consumer<RootWriter> contents) {
    List<Place> outer = keys;
    keys = new ArrayList<>();
    contents.accept(this);
    outer.add(write("TDirectory", name, 1, new byte[0], directoryRecord(), Codec.NONE));
    keys = outer;
    return this;
  }

  Place basket(String branch, byte[] header, byte[] contents) {
    return write("TBasket", branch, 0, header, contents, codec);
  }

  /** Returns a record's header. Its length does not depend on the two lengths in it. */
  byte[] key(String className, String name, int cycle, byte[] extra, int stored, int plain) {
    byte[] rest =
        new Buffer()
            .offset(wide, position())
            .offset(wide, BEGIN)
            .string(className)
            .string(name)
            .string("")
            .raw(extra)
            .toArray();
    int length = 18 + rest.length;
    return new Buffer()
        .int32(length + stored)
        .int16(wide ? 1004 : 4)
        .int32(plain, 0)
        .int16(length)
        .int16(cycle)
        .raw(rest)
        .toArray();
  }

  /** Ends the file. */
  byte[] toBytes() {
    List<Instance> described = classes.values().stream().map(Instance::streamerRecord).toList();
    Place streamers =
        object("StreamerInfo", 1, Instance.list("", described), new LinkedHashMap<>());
    byte[] top = directoryRecord();
    Buffer file = new Buffer().raw("root".getBytes(StandardCharsets.US_ASCII));
    file.int32(wide ? 1_063_000 : 63_000, BEGIN).offset(wide, position()).offset(wide, 0);
    file.int32(0, 0, 0)
        .int8(wide ? 8 : 4)
        .int32(1)
        .offset(wide, streamers.position)
        .int32(streamers.length);
    file.raw(new byte[BEGIN - file.size()]).raw(top).raw(new byte[TOP_DIRECTORY - top.length]);
    return file.raw(records.toArray()).toArray();
  }

  DataFile open() {
    return DataFile.open("made.root", toBytes());
  }

  private Place object(String name, int cycle, Instance object, Map<String, Instance> seen) {
    Buffer out = new Buffer(key(object.className, name, cycle, new byte[0], 0, 0).length, seen);
    object.writeTo(out);
    return write(object.className, name, cycle, new byte[0], out.toArray(), codec);
  }

  private byte[] directoryRecord() {
    Buffer list = new Buffer().int32(keys.size());
    keys.forEach(key -> list.raw(key.key));
    Place place = write("TFile", "keys", 1, new byte[0], list.toArray(), Codec.NONE);
    return new Buffer()
        .int16(wide ? 1005 : 5)
        .int32(0, 0, place.length, 0)
        .offset(wide, BEGIN)
        .offset(wide, 0)
        .offset(wide, place.position)
        .toArray();
  }

  private Place write(
      String className, String name, int cycle, byte[] extra, byte[] plain, Codec with) {
    byte[] stored = with.compress(plain, blockSize);
    byte[] key = key(className, name, cycle, extra, stored.length, plain.length);
    Place place = new Place(position(), key.length + stored.length, key);
    records.raw(key).raw(stored);
    return place;
  }

  private long position() {
    return head() + gap + records.size();
  }
}
