package hep.binfit.cli;

import hep.binfit.formats.OutputFile;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option of every command that writes a file. */
final class ForceOption {
  @Option(names = "--force", order = 1000, description = "Replace a file that exists.")
  boolean force;

  /** Claims a path, or refuses it. Call this before the work. */
  OutputFile claim(Path path) {
    return OutputFile.of(path, force);
  }
}
