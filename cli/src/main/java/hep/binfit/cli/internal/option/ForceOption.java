package hep.binfit.cli.internal.option;

import hep.binfit.formats.OutputFile;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option of every command that writes a file. */
public final class ForceOption {
  @Option(names = "--force", order = 1000, description = "Replace a file that exists.")
  boolean force;

  /** Claims a path, or refuses it. Call this before the work. */
  public OutputFile claim(Path path) {
    return OutputFile.of(path, force);
  }
}
