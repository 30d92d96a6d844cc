package hep.binfit.plugin.internal;

import hep.aida.IAnalysisFactory;
import hep.aida.ITree;
import hep.aida.ITreeFactory;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** A ROOT, YODA or UHI file, read into a tree. */
public final class OpenedFile {
  private static final Logger LOG = Logger.getLogger("hep.binfit");

  /** In a file up to this size, in bytes, the branches of trees are loaded too. */
  private static final long SMALL = 50_000_000;

  public final ITree tree;

  /** What the store left out or doubts; empty if nothing. */
  public final String remarks;

  private OpenedFile(ITree tree, String remarks) {
    this.tree = tree;
    this.remarks = remarks;
  }

  public static boolean hasKnownEnding(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(root|(yoda|json)(\\.gz)?)");
  }

  /** Reads a file. JAS3's tree factory also shows the tree in the tree panel. */
  public static OpenedFile open(File file) throws IOException {
    Remarks remarks = new Remarks();
    LOG.addHandler(remarks);
    try {
      ITreeFactory trees = IAnalysisFactory.create().createTreeFactory();
      ITree tree =
          trees.create(
              file.getAbsolutePath(),
              "binfit",
              true,
              false,
              file.length() <= SMALL ? "branches=\"*\"" : "");
      return new OpenedFile(tree, String.join("\n", remarks.lines));
    } finally {
      LOG.removeHandler(remarks);
    }
  }

  /** An AIDA store can speak only through the log, which a JAS3 user does not see. */
  private static final class Remarks extends Handler {
    private final Thread reader = Thread.currentThread();
    private final List<String> lines = new ArrayList<>();

    @Override
    public void publish(LogRecord record) {
      if (Thread.currentThread().equals(reader)) {
        lines.add(record.getMessage());
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
