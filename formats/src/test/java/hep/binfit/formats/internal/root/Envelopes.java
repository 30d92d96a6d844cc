package hep.binfit.formats.internal.root;

import hep.binfit.formats.internal.root.container.XxHash3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes the envelopes of uncompressed RNTuples, and makes their checksums hold again. */
public final class Envelopes {
  /** An envelope's type, its place, and its length without the checksum. */
  public record Envelope(int type, int start, int length) {}

  private Envelopes() {}

  /** Finds the headers, then the footers, then the page lists. */
  public static List<Envelope> of(byte[] file) {
    List<Envelope> found = new ArrayList<>();
    ByteBuffer view = view(file);
    for (int at = 0; at + 8 < file.length; at++) {
      long length = (view.getLong(at) >>> 16) - 8;
      int type = view.getShort(at);
      if (type >= 1 && type <= 3 && length > 8 && length <= file.length - at - 8) {
        Envelope envelope = new Envelope(type, at, (int) length);
        if (view.getLong(at + envelope.length) == hash(file, envelope)) {
          found.add(envelope);
        }
      }
    }
    found.sort(Comparator.comparing(Envelope::type));
    return found;
  }

  /** Renews all checksums, and the copies of a header's that its footer and page lists hold. */
  public static byte[] sealed(byte[] file, List<Envelope> envelopes) {
    ByteBuffer view = view(file);
    Map<Long, Long> renewed = new HashMap<>();
    for (Envelope envelope : envelopes) {
      int copy = envelope.start + (envelope.type == 2 ? 16 : 8);
      view.putLong(copy, renewed.getOrDefault(view.getLong(copy), view.getLong(copy)));
      int end = envelope.start + envelope.length;
      renewed.put(view.getLong(end), hash(file, envelope));
      view.putLong(end, hash(file, envelope));
    }
    return file;
  }

  private static long hash(byte[] file, Envelope envelope) {
    return XxHash3.of(
        Arrays.copyOfRange(file, envelope.start, envelope.start + envelope.length),
        envelope.length);
  }

  private static ByteBuffer view(byte[] file) {
    return ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
  }
}
