package hep.binfit.formats.internal.root.container;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Yann Collet's XXH3 of 64 bits, with seed 0 and the standard secret. */
public final class XxHash3 {
  private static final ByteBuffer SECRET =
      littleEndian(
          new BigInteger(
                  "b8fe6c3923a44bbe7c01812cf721ad1cded46de9839097db7240a4a4b7b3671f"
                      + "cb79e64eccc0e578825ad07dccff7221b8084674f743248ee03590e6813a264c"
                      + "3c2852bb91c300cb88d0658b1b532ea371644897a20df94e3819ef46a9deacd8"
                      + "a8fa763fe39c343ff9dcbbc7c70b4f1d8a51e04bcdb45931c89f7ec9d9787364"
                      + "eac5ac8334d3ebc3c581a0fffa1363eb170ddd51b7f0da49d316552629d4689e"
                      + "2b16be587d47a1fc8ff8b8d17ad031ce45cb3a8f95160428afd7fbcabb4b407e",
                  16)
              .toByteArray(),
          1); // after the byte for the sign

  private static final long Q1 = 0x9E3779B1L;
  private static final long Q2 = 0x85EBCA77L;
  private static final long Q3 = 0xC2B2AE3DL;
  private static final long M1 = 0x165667919E3779F9L;
  private static final long M2 = 0x9FB21C651E98DF25L;
  private static final long LOW_HALF = 0xffffffffL;
  private static final int STRIPE = 64;
  private static final int STRIPES_IN_BLOCK = 16;

  private XxHash3() {}

  /** Returns the hash of the first bytes of an array. Each range of lengths has its own recipe. */
  public static long of(byte[] bytes, int length) {
    ByteBuffer in = littleEndian(bytes, 0);
    if (length <= 3) {
      return upTo3(bytes, length);
    }
    if (length <= 16) {
      return length <= 8 ? upTo8(in, length) : upTo16(in, length);
    }
    if (length <= 240) {
      return length <= 128 ? upTo128(in, length) : upTo240(in, length);
    }
    return ofStripes(in, length);
  }

  private static long upTo3(byte[] in, int length) {
    if (length == 0) {
      return XxHash64.avalanche(key(56) ^ key(64));
    }
    int word = (in[0] & 0xff) << 16 | in[length / 2] << 24 | (in[length - 1] & 0xff) | length << 8;
    return XxHash64.avalanche((word ^ SECRET.getInt(0) ^ SECRET.getInt(4)) & LOW_HALF);
  }

  private static long upTo8(ByteBuffer in, int length) {
    long hash = ((long) in.getInt(0) << 32 | (in.getInt(length - 4) & LOW_HALF)) ^ key(8) ^ key(16);
    hash = (hash ^ Long.rotateLeft(hash, 49) ^ Long.rotateLeft(hash, 24)) * M2;
    hash = (hash ^ ((hash >>> 35) + length)) * M2;
    return hash ^ (hash >>> 28);
  }

  private static long upTo16(ByteBuffer in, int length) {
    long first = in.getLong(0) ^ key(24) ^ key(32);
    long last = in.getLong(length - 8) ^ key(40) ^ key(48);
    return avalanche(length + Long.reverseBytes(first) + last + folded(first, last));
  }

  private static long upTo128(ByteBuffer in, int length) {
    long hash = length * XxHash64.P1;
    for (int i = 0; 32 * i < length; i++) {
      hash += mixed(in, 16 * i, 32 * i) + mixed(in, length - 16 * (i + 1), 32 * i + 16);
    }
    return avalanche(hash);
  }

  private static long upTo240(ByteBuffer in, int length) {
    long hash = length * XxHash64.P1;
    for (int at = 0; at < 128; at += 16) {
      hash += mixed(in, at, at);
    }
    hash = avalanche(hash);
    for (int at = 128; at + 16 <= length; at += 16) {
      hash += mixed(in, at, at - 125);
    }
    return avalanche(hash + mixed(in, length - 16, 119));
  }

  private static long ofStripes(ByteBuffer in, int length) {
    long[] lanes = {Q3, XxHash64.P1, XxHash64.P2, XxHash64.P3, XxHash64.P4, Q2, XxHash64.P5, Q1};
    for (int stripe = 0; stripe < (length - 1) / STRIPE; stripe++) {
      accumulate(lanes, in, stripe * STRIPE, 8 * (stripe % STRIPES_IN_BLOCK));
      if ((stripe + 1) % STRIPES_IN_BLOCK == 0) {
        for (int i = 0; i < lanes.length; i++) {
          lanes[i] = (lanes[i] ^ (lanes[i] >>> 47) ^ key(128 + 8 * i)) * Q1;
        }
      }
    }
    accumulate(lanes, in, length - STRIPE, 121);
    long hash = length * XxHash64.P1;
    for (int i = 0; i < lanes.length; i += 2) {
      hash += folded(lanes[i] ^ key(11 + 8 * i), lanes[i + 1] ^ key(19 + 8 * i));
    }
    return avalanche(hash);
  }

  private static void accumulate(long[] lanes, ByteBuffer in, int at, int keyAt) {
    for (int i = 0; i < lanes.length; i++) {
      long word = in.getLong(at + 8 * i);
      long keyed = word ^ key(keyAt + 8 * i);
      lanes[i ^ 1] += word;
      lanes[i] += (keyed & LOW_HALF) * (keyed >>> 32);
    }
  }

  private static long mixed(ByteBuffer in, int at, int keyAt) {
    return folded(in.getLong(at) ^ key(keyAt), in.getLong(at + 8) ^ key(keyAt + 8));
  }

  /** Returns the two halves of an unsigned product of 128 bits, joined by exclusive or. */
  private static long folded(long a, long b) {
    long across = (a >>> 32) * (b & LOW_HALF) + (((a & LOW_HALF) * (b & LOW_HALF)) >>> 32);
    long back = (a & LOW_HALF) * (b >>> 32) + (across & LOW_HALF);
    return (a * b) ^ ((a >>> 32) * (b >>> 32) + (across >>> 32) + (back >>> 32));
  }

  private static long avalanche(long sum) {
    long hash = (sum ^ (sum >>> 37)) * M1;
    return hash ^ (hash >>> 32);
  }

  private static long key(int at) {
    return SECRET.getLong(at);
  }

  private static ByteBuffer littleEndian(byte[] bytes, int start) {
    return ByteBuffer.wrap(bytes, start, bytes.length - start)
        .slice()
        .order(ByteOrder.LITTLE_ENDIAN);
  }
}
