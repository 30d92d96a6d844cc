package hep.binfit.cli.internal.option;

import hep.binfit.cli.internal.output.Output;
import hep.binfit.cli.internal.output.UsageException;
import hep.binfit.formats.CutCounts;
import hep.binfit.formats.DataFile;
import hep.binfit.formats.DataLocation;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.Reading;
import hep.binfit.formats.internal.JoinedReadings;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.Warning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The objects that a pattern matches, each joined over all files. If only the files have a pattern,
 * each file is a channel.
 */
final class MatchingObjects implements Channels {
  private final DataArgument input;
  private final BareColumn bare;
  private final Output output;
  private final ReadOptions options;
  private final DataLocation where;
  private final List<DataFile> files = new ArrayList<>();
  private final List<String> paths = new ArrayList<>();
  private final boolean byFile;
  private final Map<Integer, CutCounts> counts = new TreeMap<>();

  MatchingObjects(DataArgument input, BareColumn bare, Output output) {
    this.input = input;
    this.bare = bare;
    this.output = output;
    if (input.passed != null) {
      throw new UsageException(
          "--passed makes one efficiency; fit its slices with --each y, or leave out --each");
    }
    options = input.readOptions();
    where = DataLocation.parse(input.location);
    try {
      files.add(input.options.textFiles.open(where.file(), output));
      Set<String> matching = new LinkedHashSet<>(files.get(0).paths(where.path()));
      byFile =
          where.files().size() > 1
              && matching.size() == 1
              && !isPatternFor(matching.iterator().next());
      for (int f = 1; f < where.files().size() && !byFile; f++) {
        files.add(input.options.textFiles.open(where.files().get(f), output));
        // An object that only some files have gets a row too, which says so.
        matching.addAll(files.get(f).paths(where.path()));
      }
      paths.addAll(matching);
    } catch (BadInputException e) {
      files.forEach(DataFile::close);
      throw e;
    }
  }

  @Override
  public int size() {
    return byFile ? where.files().size() : paths.size();
  }

  @Override
  public String path(int channel) {
    return byFile ? where.files().get(channel) + ":" + paths.get(0) : paths.get(channel);
  }

  @Override
  public Data read(int channel, List<Warning> warnings) {
    Reading reading = byFile ? ofFile(where.files().get(channel)) : joined(paths.get(channel));
    warnings.addAll(reading.warnings());
    synchronized (this) {
      reading.cutCounts().ifPresent(own -> counts.put(channel, own));
      return input.prepared(reading.data(), output);
    }
  }

  @Override
  public String title() {
    return "Row of " + where;
  }

  @Override
  public synchronized void close() {
    counts.forEach((channel, own) -> output.reportCuts(path(channel), own));
    files.forEach(DataFile::close);
  }

  /** A name or an expression with a wildcard in it stands for itself. */
  private boolean isPatternFor(String path) {
    return where.path().matches("(?s).*[*?\\[].*") && !path.endsWith(where.path());
  }

  private Reading ofFile(Path path) {
    try (DataFile file = DataFile.open(path, options)) {
      List<String> own = where.path().isEmpty() ? file.paths("") : paths;
      if (own.size() > 1) {
        throw new BadInputException(
            path
                + " holds several objects ("
                + Spelling.listed(own)
                + "); name one as FILE:PATH, or fit each with FILE:*");
      }
      return read(file, paths.get(0));
    }
  }

  private Reading joined(String path) {
    if (files.size() == 1) {
      return read(files.get(0), path);
    }
    JoinedReadings joined = new JoinedReadings();
    for (int f = 0; f < files.size(); f++) {
      joined.add(where.files().get(f).toString(), read(files.get(f), path));
    }
    return joined.joined();
  }

  private Reading read(DataFile file, String path) {
    return bare.read(given -> file.read(path, given), options);
  }
}
