package hep.binfit.formats;

import hep.binfit.formats.internal.Source;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.internal.text.Spelling;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.TreeSet;
import java.util.zip.ZipException;

/** Turns whatever goes wrong with a file into one message that names the file and the cause. */
final class Refusals {
  /** Work on a file. */
  interface Step<T> {
    T run() throws IOException;
  }

  private Refusals() {}

  /** Runs a step, starting any refusal with the place: a file, or a file and an object. */
  static <T> T naming(String place, Step<T> step) {
    try {
      return step.run();
    } catch (BadInputException e) {
      throw new BadInputException(place + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw new BadInputException(place + ": " + cause(e), e);
    } catch (UncheckedIOException e) {
      throw new BadInputException(place + ": " + cause(e.getCause() == null ? e : e.getCause()), e);
    } catch (OutOfMemoryError e) {
      // Data within the limits can still outgrow a small heap. What the step took is free again.
      throw new BadInputException(
          place
              + ": the data do not fit in Java's "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB of memory; give it more with -Xmx, or bin a sample as it is read (--bins)",
          e);
    }
  }

  /** Returns the bytes of a file that exists and is no folder. */
  static Source existing(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder; name a file in it");
    }
    if (!Files.exists(file)) {
      throw missingFile(file.toString());
    }
    return naming(file.toString(), () -> Source.of(file));
  }

  static BadInputException missingFile(String name) {
    if (name.contains("://")) {
      return new BadInputException(
          "'" + name + "' is an address, and binfit reads local files only; download it first");
    }
    File file = new File(name);
    if (NamePattern.isBrokenLink(file)) {
      return new BadInputException(
          "'" + name + "' is a link to a file that does not exist; mend or remove it");
    }
    String[] neighbours = new File(file.getAbsoluteFile().getParent(), ".").list();
    String advice =
        neighbours == null
            ? "; its folder does not exist"
            : Spelling.nearest(file.getName(), new TreeSet<>(Arrays.asList(neighbours)))
                .map(near -> "; did you mean '" + new File(file.getParent(), near) + "'?")
                .orElse("; check its name and the working folder");
    return new BadInputException("there is no file '" + name + "'" + advice);
  }

  static String cause(Throwable failure) {
    if (failure instanceof EOFException) {
      return "the file is truncated; copy it again from its source";
    }
    if (failure instanceof ZipException) {
      return "the compressed data are damaged or truncated ("
          + failure.getMessage()
          + "); copy the file again from its source";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException
            ? ((FileSystemException) failure).getReason()
            : failure.getMessage();
    return "the system reports: " + (reason == null ? failure.getClass().getSimpleName() : reason);
  }
}
