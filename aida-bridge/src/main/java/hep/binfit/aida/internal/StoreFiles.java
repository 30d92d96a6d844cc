package hep.binfit.aida.internal;

import hep.binfit.formats.DataFile;
import hep.binfit.formats.DataLocation;
import hep.binfit.formats.ReadOptions;
import hep.binfit.formats.Reading;
import hep.binfit.formats.internal.JoinedReadings;
import hep.binfit.formats.listing.Column;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.BadInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files that a store's name stands for: one, or all that match a pattern such as run*.root. */
final class StoreFiles implements AutoCloseable {
  private final DataLocation location;
  private final List<DataFile> files = new ArrayList<>();

  StoreFiles(String name, ReadOptions options) {
    location = DataLocation.parse(name);
    if (!location.path().isEmpty()) {
      throw new BadInputException(
          "a store opens whole files; leave out ':"
              + location.path()
              + "', and find that in the tree");
    }
    try {
      location.files().forEach(file -> files.add(DataFile.open(file, options)));
    } catch (BadInputException e) {
      close();
      throw e;
    }
  }

  /** Returns the objects of all files, each path once. */
  Collection<StoredObject> objects() {
    Map<String, StoredObject> byPath = new LinkedHashMap<>();
    files.forEach(
        file -> file.objects().forEach(object -> byPath.putIfAbsent(object.path(), object)));
    return byPath.values();
  }

  /** Returns a tree's columns in the first file that has it. */
  List<Column> columns(StoredObject events) {
    return files.stream()
        .filter(file -> file.objects().contains(events))
        .findFirst()
        .orElse(files.get(0))
        .columns(events);
  }

  /** Joins the files' events, or adds their histograms. Refuses an object that some files lack. */
  Reading read(String path, ReadOptions options) {
    if (files.size() == 1) {
      return files.get(0).read(path, options);
    }
    JoinedReadings joined = new JoinedReadings();
    for (int f = 0; f < files.size(); f++) {
      joined.add(location.files().get(f).toString(), files.get(f).read(path, options));
    }
    return joined.joined();
  }

  @Override
  public void close() {
    files.forEach(DataFile::close);
  }
}
