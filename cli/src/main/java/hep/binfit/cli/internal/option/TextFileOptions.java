package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.formats.DataFile;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.internal.FileAccess;
import hep.binfit.formats.internal.TextOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a text file is written. They hold for every file of a command. */
public final class TextFileOptions {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 910,
      description = "The encoding of a text file, such as windows-1252.")
  @Nullable String encoding;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = 911,
      description = "A table's decimal mark, where it could be either: point or comma.")
  @Nullable String decimal;

  /** Opens a file, and notes which of these options its format has no use for. */
  public DataFile open(Path path, Output output) {
    DataFile file = DataFile.open(path, readOptions());
    String format = file.format();
    if (FileAccess.get().takesEncoding(file)) {
      output.ignored.acted("--encoding");
    } else {
      output.ignored.add("on " + format + ", a binary format; it is for text files", "--encoding");
    }
    if (FileAccess.get().takesDecimalMark(file)) {
      output.ignored.acted("--decimal");
    } else {
      output.ignored.add(
          "on " + format + ", which has one way to write numbers; it is for tables", "--decimal");
    }
    return file;
  }

  boolean isGiven() {
    return encoding != null || decimal != null;
  }

  ReadOptions readOptions() {
    ReadOptions options = ReadOptions.NONE;
    if (encoding != null) {
      options = options.withEncoding(TextOptions.encodingNamed(encoding));
    }
    return decimal == null ? options : options.withDecimalMark(mark(decimal));
  }

  private static char mark(String name) {
    return TextOptions.markNamed(name)
        .orElseThrow(
            () ->
                OptionValue.of("--decimal", "point, or --decimal comma", name)
                    .malformed("this is no decimal mark"));
  }
}
