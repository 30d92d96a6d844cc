package hep.binfit.cli.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Properties;

/** The version of this build, which is printed and saved in shards. */
public final class Version {
  private Version() {}

  public static String read() throws IOException {
    Properties build = new Properties();
    try (InputStream in = Version.class.getResourceAsStream("version.properties")) {
      build.load(Objects.requireNonNull(in, "version.properties"));
    }
    return build.getProperty("version");
  }
}
