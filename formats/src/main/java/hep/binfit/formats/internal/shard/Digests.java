package hep.binfit.formats.internal.shard;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Locale;

/** Digests in hexadecimal, by default SHA-256. */
public final class Digests {
  private Digests() {}

  static MessageDigest start() {
    return start("SHA-256");
  }

  private static MessageDigest start(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has " + algorithm, e);
    }
  }

  static String finish(MessageDigest digest) {
    return String.format(
        Locale.ROOT, "%0" + 2 * digest.getDigestLength() + "x", new BigInteger(1, digest.digest()));
  }

  /** Returns the digest of texts, each followed by a zero byte. */
  static String of(List<String> texts) {
    MessageDigest digest = start();
    for (String text : texts) {
      digest.update(text.getBytes(StandardCharsets.UTF_8));
      digest.update((byte) 0);
    }
    return finish(digest);
  }

  /** Returns the digest of a text's UTF-8, by SHA-256 or MD5. */
  public static String of(String algorithm, String text) {
    MessageDigest digest = start(algorithm);
    digest.update(text.getBytes(StandardCharsets.UTF_8));
    return finish(digest);
  }
}
