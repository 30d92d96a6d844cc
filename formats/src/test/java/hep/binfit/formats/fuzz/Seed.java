package hep.binfit.formats.fuzz;

import hep.binfit.formats.internal.Source;
import hep.binfit.formats.internal.numpy.NpyArray;
import hep.binfit.formats.internal.root.Codec;
import hep.binfit.formats.internal.root.Envelopes;
import hep.binfit.formats.internal.root.container.Container;
import hep.binfit.formats.internal.root.container.Cursor;
import hep.binfit.formats.internal.root.container.Key;
import hep.binfit.stats.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * A sound file to damage. Compressed parts are mostly unpacked, damaged and packed again, since a
 * checksum would otherwise keep the damage from the parser behind it.
 */
final class Seed {
  /**
   * A damaged file, the name of the object hit if known, and whether that was under compression.
   */
  record Mutant(byte[] bytes, String target, boolean repacked) {}

  private static final int BLOCK_HEADER = 9;

  final String name;
  final byte[] bytes;
  private final List<List<Key>> recordsByClass;
  private final List<Envelopes.Envelope> envelopes;

  Seed(String name, byte[] bytes) throws IOException {
    this.name = name;
    this.bytes = bytes;
    recordsByClass = startsWith("root\0") ? records() : List.of();
    envelopes = startsWith("root\0") ? Envelopes.of(bytes) : List.of();
  }

  static byte[] gzip(byte[] plain) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }

  static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (String file : files.keySet()) {
        ZipEntry entry = new ZipEntry(file);
        entry.setTime(0);
        out.putNextEntry(entry);
        out.write(files.get(file));
      }
    }
    return packed.toByteArray();
  }

  Mutant mutate(Random random) throws IOException {
    if (random.nextInt(5) == 0) {
      return new Mutant(Mutations.ofBytes(bytes, random), "", false);
    }
    if (!envelopes.isEmpty() && random.nextInt(4) > 0) {
      byte[] file = bytes.clone();
      Envelopes.Envelope envelope = Mutations.pick(envelopes, random);
      Mutations.overwrite(file, envelope.start(), envelope.length(), random);
      return new Mutant(Envelopes.sealed(file, envelopes), "", true);
    }
    if (!recordsByClass.isEmpty()) {
      return mutateRecord(Mutations.pick(Mutations.pick(recordsByClass, random), random), random);
    }
    if (startsWith("\037\213")) {
      byte[] plain = new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes();
      boolean tar = name.endsWith(".tar.gz") && random.nextBoolean();
      return new Mutant(gzip(tar ? mutateTar(plain, random) : mutateText(plain, random)), "", true);
    }
    if (startsWith("PK")) {
      Map<String, byte[]> files = unzip();
      String file = Mutations.pick(List.copyOf(files.keySet()), random);
      files.put(file, mutateText(files.get(file), random));
      return new Mutant(zip(files), "", true);
    }
    return new Mutant(mutateText(bytes, random), "", false);
  }

  /** An array's header keeps the length that the file gives it, by its padding. */
  private static byte[] mutateText(byte[] plain, Random random) {
    String text = new String(plain, StandardCharsets.ISO_8859_1);
    if (!text.startsWith(NpyArray.MAGIC) || random.nextInt(4) == 0) {
      return Mutations.ofText(plain, random);
    }
    int start = text.indexOf('{');
    int end = text.indexOf('\n', start);
    byte[] header =
        Mutations.ofText(Arrays.copyOfRange(plain, start, text.indexOf('}') + 1), random);
    byte[] file = plain.clone();
    Arrays.fill(file, start, end, (byte) ' ');
    System.arraycopy(header, 0, file, start, Math.min(header.length, end - start));
    return file;
  }

  /**
   * Changes a name, a size or a type in one of the first blocks, and renews a header's checksum.
   */
  private static byte[] mutateTar(byte[] tar, Random random) {
    int start = 512 * random.nextInt(8);
    int[] places = {0, 124 + random.nextInt(11), 156, 345};
    tar[start + places[random.nextInt(places.length)]] =
        (byte) "01257Lx/\0".charAt(random.nextInt(9));
    Arrays.fill(tar, start + 148, start + 156, (byte) ' ');
    int sum = IntStream.range(start, start + 512).map(i -> tar[i] & 0xff).sum();
    byte[] digits = Integer.toOctalString(sum).getBytes(StandardCharsets.US_ASCII);
    System.arraycopy(digits, 0, tar, start + 148, digits.length);
    return tar;
  }

  private Mutant mutateRecord(Key key, Random random) throws IOException {
    byte[] file = bytes.clone();
    int start = (int) key.position() + key.headerLength();
    int room = key.recordLength() - key.headerLength();
    if (key.objectLength() > room && key.objectLength() < 1 << 24 && random.nextInt(5) > 0) {
      byte[] plain = plain(key);
      Mutations.overwrite(plain, 0, plain.length, random);
      // The record must keep its length. Raw deflate is short, and ignores what follows its end.
      byte[] block = Codec.CS.block(plain);
      if (block.length <= room) {
        System.arraycopy(block, 0, file, start, block.length);
        for (int i = 0; i < 3; i++) {
          file[start + 3 + i] = (byte) ((room - BLOCK_HEADER) >> 8 * i);
        }
        return new Mutant(file, key.name(), true);
      }
    }
    Mutations.overwrite(file, (int) key.position(), key.recordLength(), random);
    return new Mutant(file, key.name(), false);
  }

  private byte[] plain(Key key) throws IOException {
    Cursor in = record(key);
    byte[] plain = new byte[in.remaining()];
    for (int i = 0; i < plain.length; i++) {
      plain[i] = in.int8();
    }
    return plain;
  }

  private Cursor record(Key key) throws IOException {
    try (Container file = Container.open(Source.of(bytes).randomAccess())) {
      return file.record(key).object();
    }
  }

  /** Finds the records of a ROOT file by their keys, each of which states its own position. */
  private List<List<Key>> records() throws IOException {
    Map<String, List<Key>> byClass = new TreeMap<>();
    ByteBuffer view = ByteBuffer.wrap(bytes);
    for (int at = 64; at + 26 < bytes.length; at++) {
      if (view.getInt(at + (view.getShort(at + 4) > 1000 ? 22 : 18)) == at) {
        try {
          Key key = new Key(new Cursor(bytes).at(at));
          if (key.recordLength() > key.headerLength() && key.recordLength() <= bytes.length - at) {
            record(key); // refuses the blobs of an RNTuple, which are packed in another way
            byClass.computeIfAbsent(key.className(), unused -> new ArrayList<>()).add(key);
            at += key.recordLength() - 1;
          }
        } catch (BadInputException noOrdinaryRecord) {
          continue;
        }
      }
    }
    return List.copyOf(byClass.values());
  }

  private Map<String, byte[]> unzip() throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    }
    return files;
  }

  private boolean startsWith(String magic) {
    return new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1)
        .startsWith(magic);
  }
}
