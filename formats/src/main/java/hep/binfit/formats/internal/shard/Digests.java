package hep.binfit.formats.internal.shard;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Locale;

/** SHA-256, in hexadecimal. */
final class Digests {
  private Digests() {}

  static MessageDigest start() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  static String finish(MessageDigest digest) {
    return String.format(Locale.ROOT, "%064x", new BigInteger(1, digest.digest()));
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
}
