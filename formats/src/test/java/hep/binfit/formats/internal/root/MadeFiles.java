package hep.binfit.formats.internal.root;

import static hep.binfit.formats.internal.root.RootObjects.axis;
import static hep.binfit.formats.internal.root.RootObjects.counts;
import static hep.binfit.formats.internal.root.TreeWriter.leaf;

import hep.binfit.formats.internal.root.TreeWriter.Table;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Small ROOT files with made-up numbers. */
public final class MadeFiles {
  static final int ENTRIES = 70;

  private MadeFiles() {}

  /** Returns a file with an object of every kind. */
  public static byte[] everything(Codec codec, boolean wide) {
    RootWriter file = new RootWriter(codec, wide);
    double[] two = {1, 2};
    Instance labelled = axis("cut", 2, 0, 3, new double[] {0, 1, 3}, Map.of(1, "all"));
    file.put("h", 2, counts("h", 1, 2, 3, 4)).put("h", 1, counts("h", 0, 1, 1, 0));
    file.put("map", RootObjects.histogram("TH2F", "map", ramp(16), ramp(16), labelled, labelled));
    file.directory(
        "folder",
        folder ->
            folder
                .put(
                    "profile",
                    RootObjects.profile(2, 0, new double[] {0, 3, 1}, new double[] {0, 5, 2}))
                .put("trigger", RootObjects.efficiency(counts("p", 0, 1, 0), counts("t", 0, 4, 0)))
                .put("workspace", RootObjects.unknown("RooWorkspace")));
    file.put(
        "list", Instance.objArray(List.of(RootObjects.graph("", two, two, two, two, two, two))));
    file.put(
        "c1",
        RootObjects.canvas(RootObjects.pad("top", RootObjects.stack("s", counts("a", 0, 1, 0)))));
    return events(file).toBytes();
  }

  /** Adds a tree whose entry i has x = i/2, w = 1 + i%2, and n = i%3 elements 10i, 10i + 1. */
  static RootWriter events(RootWriter file) {
    Instance n = leaf("n", 'I', 1, null);
    return new TreeWriter(file, ENTRIES, 32)
        .branch("x", Table.NONE, (out, i) -> out.numbers('D', i / 2.0), leaf("x", 'D', 1, null))
        .branch("w", Table.NONE, (out, i) -> out.numbers('F', 1 + i % 2), leaf("w", 'F', 1, null))
        .branch("n", Table.NONE, (out, i) -> out.int32(i % 3), n)
        .branch(
            "fixed", Table.NONE, (out, i) -> out.numbers('S', i, -i), leaf("fixed", 'S', 2, null))
        .branch(
            "counted",
            Table.OFFSETS,
            (out, i) -> out.numbers('F', elements(i)),
            leaf("counted", 'F', 1, n))
        .branch(
            "bare", Table.NONE, (out, i) -> out.numbers('D', elements(i)), leaf("bare", 'D', 1, n))
        .element(
            "vector",
            "vector<double>",
            -1,
            0,
            -1,
            Table.OFFSETS,
            (out, i) -> TreeWriter.vector(out, 'D', elements(i)))
        .element(
            "sized",
            "ROOT::VecOps::RVec<int>",
            -1,
            0,
            -1,
            Table.SIZES,
            (out, i) -> TreeWriter.vector(out, 'I', elements(i)))
        .branch(
            "name", Table.OFFSETS, (out, i) -> out.string("event " + i), leaf("name", 'C', 9, null))
        .put("events", 1);
  }

  static double[] elements(int entry) {
    return IntStream.range(0, entry % 3).mapToDouble(k -> 10 * entry + k).toArray();
  }

  static double[] ramp(int length) {
    return IntStream.range(0, length).asDoubleStream().toArray();
  }
}
