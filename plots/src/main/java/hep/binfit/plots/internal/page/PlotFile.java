package hep.binfit.plots.internal.page;

import hep.binfit.formats.OutputFile;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.text.Typeface;
import hep.binfit.stats.BadInputException;
import java.awt.Font;
import java.nio.file.Path;

/** A PNG, SVG or PDF file that a figure will be written to, whole or not at all. */
public final class PlotFile {
  private final PlotFormat format;
  private final OutputFile file;

  private PlotFile(PlotFormat format, OutputFile file) {
    this.format = format;
    this.file = file;
  }

  /**
   * Claims a path, whose ending gives the format. It refuses at once if no plot could be written
   * there, so call it before long work.
   *
   * @param overwrite whether a file that is there may be replaced
   */
  public static PlotFile of(Path path, boolean overwrite) {
    try {
      Typeface.outline("x", Font.PLAIN, 1);
    } catch (LinkageError | InternalError | RuntimeException e) {
      throw new BadInputException(
          "cannot draw "
              + path
              + ": this Java has no fonts or no desktop module; install a full Java, fontconfig"
              + " and a font such as DejaVu Sans",
          e);
    }
    return new PlotFile(PlotFormat.of(path), OutputFile.of(path, overwrite));
  }

  /** Draws a figure and writes it. */
  public void write(Figure figure) {
    file.write(out -> out.write(format.bytes(figure)));
  }
}
