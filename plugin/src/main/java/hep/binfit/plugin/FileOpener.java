package hep.binfit.plugin;

import hep.binfit.plugin.internal.Job;
import hep.binfit.plugin.internal.OpenedFile;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import javax.swing.SwingUtilities;
import javax.swing.filechooser.FileFilter;
import org.freehep.application.studio.Studio;
import org.freehep.jas.services.FileHandler;
import org.freehep.util.FreeHEPLookup;
import org.jspecify.annotations.Nullable;

/** File, Open for ROOT, YODA and UHI files. */
final class FileOpener implements FileHandler {
  /** Files named on JAS3's command line arrive before AIDA is ready. */
  private final List<File> waiting = new ArrayList<>();

  private @Nullable Studio app;

  /** When several plugins accept a file, JAS3 offers each under its id in the lookup. */
  void register(FreeHEPLookup lookup) {
    lookup.add(this, "binfit");
  }

  synchronized void start(Studio ready) {
    app = ready;
    waiting.forEach(this::openFile);
    waiting.clear();
  }

  @Override
  public boolean accept(File file) {
    return file.isFile() && OpenedFile.hasKnownEnding(file.getName());
  }

  @Override
  public FileFilter getFileFilter() {
    return new FileFilter() {
      @Override
      public boolean accept(File file) {
        return file.isDirectory() || FileOpener.this.accept(file);
      }

      @Override
      public String getDescription() {
        return "ROOT, YODA and UHI files (binfit)";
      }
    };
  }

  @Override
  public synchronized void openFile(File file) {
    if (app == null) {
      waiting.add(file);
    } else {
      open(app, file);
    }
  }

  private static void open(Studio app, File file) {
    app.setStatusMessage("binfit: reading " + file.getName());
    Job.start(
        () -> OpenedFile.open(file).remarks,
        SwingUtilities::invokeLater,
        remarks -> {
          app.setStatusMessage("binfit: opened " + file.getName());
          if (!remarks.isEmpty()) {
            Widgets.notice(app, "Opened " + file.getName(), remarks);
          }
        },
        message -> {
          app.setStatusMessage("binfit: cannot open " + file.getName());
          Widgets.notice(app, "Cannot open " + file.getName(), message);
        });
  }
}
