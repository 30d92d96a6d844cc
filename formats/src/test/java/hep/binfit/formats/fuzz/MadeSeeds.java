package hep.binfit.formats.fuzz;

import hep.binfit.formats.OutputFormat;
import hep.binfit.formats.internal.root.Codec;
import hep.binfit.formats.internal.root.MadeFiles;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Data;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Points;
import hep.binfit.stats.data.Sample;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Files of every format that need no corpus: what binfit writes, and made-up ones for the rest. */
final class MadeSeeds {
  private static final Map<String, String> TYPED =
      Map.of(
          "hepdata.csv",
          """
          #: name: Table 1
          #: description: A made-up spectrum
          #: data_file: data1.yaml
          PT [GEV],PT [GEV] LOW,PT [GEV] HIGH,SIG [FB],stat +,stat -,"sys,lumi +","sys,lumi -"
          5,0,10,7.5,0.5,-0.4,2%,-2%
          20,10,30,2.5,0.25,-0.2,2%,-2%
          """,
          "hepdata.yaml",
          """
          independent_variables:
          - header: {name: PT, units: GEV}
            values:
            - {low: 0, high: 10}
            - {low: 10, high: 30}
          dependent_variables:
          - header: {name: SIG, units: FB}
            qualifiers:
            - {name: SQRT(S), value: 7000}
            values:
            - value: 7.5
              errors:
              - {symerror: 2%, label: lumi}
            - value: 2.5
              errors:
              - asymerror: {plus: 0.25, minus: -0.2}
          """,
          "hepdata.json",
          """
          {"independent_variables": [{"header": {"name": "PT"}, "values": [{"value": 1}]}],
           "dependent_variables": [{"header": {"name": "SIG"},
             "values": [{"value": 7.5, "errors": [{"symerror": 0.5}]}]}]}
          """,
          "geant4.csv",
          """
          #class tools::histo::h1d
          #title made-up deposit
          #dimension 1
          #axis fixed 2 0 10
          #bin_number 4
          entries,Sw,Sw2,Sxw0,Sx2w0
          0,0,0,0,0
          3,3,3,6,14
          1,1,1,7,49
          0,0,0,0,0
          """,
          "flat.dat",
          """
          # BEGIN HISTOGRAM /made/up
          Title=made up
          0 1 2.5 0.5 0.6
          1 3 1.5 0.25 0.3
          # END HISTOGRAM
          """,
          "typed.csv",
          """
          A made-up spectrum
          # with a comment

          Content;Low;High;Error
          "1,5";0;0,5;0,7
          4;0,5;1;2
          """,
          "matrix.csv",
          "4,1,0\n1,9,2\n0,2,16\n");

  /** A workspace with every modifier. */
  static final String WORKSPACE =
      """
      {"channels": [{"name": "sr", "samples": [
         {"name": "s", "data": [4, 7], "modifiers": [
           {"name": "mu", "type": "normfactor", "data": null},
           {"name": "lumi", "type": "lumi", "data": null},
           {"name": "stat", "type": "staterror", "data": [0.5, 1]}]},
         {"name": "b", "data": [45, 28], "modifiers": [
           {"name": "jes", "type": "normsys", "data": {"hi": 1.1, "lo": 0.9}},
           {"name": "jes", "type": "histosys", "data": {"hi_data": [50, 29], "lo_data": [43, 25]}},
           {"name": "u", "type": "shapesys", "data": [5, 2]},
           {"name": "f", "type": "shapefactor", "data": null}]}]}],
       "observations": [{"name": "sr", "data": [51, 33]}],
       "measurements": [{"name": "m", "config": {"poi": "mu", "parameters": [
         {"name": "lumi", "auxdata": [1], "sigmas": [0.02], "inits": [1], "bounds": [[0.5, 1.5]]}]}}]}
      """;

  private static final String PATCH_SET =
      """
      {"metadata": {"digests": {"sha256": "00"}}, "patches": [{"metadata": {"name": "a", "values": [1]}, "patch": [
        {"op": "test", "path": "/channels/0/name", "value": "sr"},
        {"op": "copy", "from": "/channels/0/samples/0", "path": "/channels/0/samples/-"},
        {"op": "replace", "path": "/channels/0/samples/2/name", "value": "c"},
        {"op": "remove", "path": "/channels/0/samples/2/modifiers/0"},
        {"op": "move", "from": "/channels/0/samples/2", "path": "/channels/0/samples/0"},
        {"op": "add", "path": "/observations/0/data", "value": [60, 40]}]}]}
      """;

  /** What only other programs write. */
  private static final List<String> STORED =
      List.of(
          "root/functions.root",
          "root/rntuples.root",
          "root/roofit.root",
          "root/strings.root",
          "python/kinds.npz",
          "python/plane.npz",
          "python/pax.tar.gz",
          "python/gnu.tar.gz",
          "new-formats/sample.npy",
          "new-formats/uhi_zip.zip",
          "new-formats/roofit_canvas.root",
          "new-formats/rntuple_root_none.root",
          "new-formats/rntuple_uproot_default.root",
          "new-formats/rntuple_uproot_lz4_extend.root");

  private MadeSeeds() {}

  static List<Seed> all() throws IOException {
    List<Seed> seeds = new ArrayList<>();
    for (Codec codec : Codec.values()) {
      seeds.add(new Seed(codec + ".root", MadeFiles.everything(codec, false)));
      seeds.add(new Seed(codec + "-wide.root", MadeFiles.everything(codec, true)));
    }
    for (String name : new TreeMap<>(TYPED).keySet()) {
      seeds.add(new Seed(name, TYPED.get(name).getBytes(StandardCharsets.UTF_8)));
    }
    seeds.add(new Seed("workspace.json", WORKSPACE.getBytes(StandardCharsets.UTF_8)));
    seeds.add(new Seed("patchset.json", PATCH_SET.getBytes(StandardCharsets.UTF_8)));
    seeds.add(new Seed("utf16.csv", TYPED.get("typed.csv").getBytes(StandardCharsets.UTF_16)));

    Axis axis = Axis.of(0, 1, 3);
    Sample events =
        Sample.ofColumns(new double[] {-1, 0.5, 2, 2, 4}, new double[] {0, 2, 2, 0, 1})
            .withWeights(1, 2, -1, 0.5, 3);
    Histogram counts = Sample.of(-1, 0.5, 2, 2, 4).binned(Binning.of(axis));
    Points points = Points.of(new double[] {1, 2}, new double[] {3, 4}, new double[] {0.5, 0.25});
    Map<String, byte[]> archive = new TreeMap<>();
    for (OutputFormat format : OutputFormat.values()) {
      seeds.add(new Seed("counts." + format, written(format, counts)));
      seeds.add(
          new Seed(
              "plane." + format,
              written(format, events.binned(Binning.of(axis, Axis.uniform(2, 0, 4))))));
      seeds.add(new Seed("gzip." + format, Seed.gzip(written(format, counts))));
      archive.put("counts." + format.ordinal(), written(format, counts));
    }
    for (OutputFormat format : List.of(OutputFormat.CSV, OutputFormat.AIDA, OutputFormat.YODA)) {
      seeds.add(new Seed("points." + format, written(format, points)));
    }
    seeds.add(new Seed("sample.aida", written(OutputFormat.AIDA, events)));
    seeds.add(new Seed("sample.csv", written(OutputFormat.CSV, events)));
    seeds.add(new Seed("efficiency.csv", written(OutputFormat.CSV, Efficiency.of(counts, counts))));
    seeds.add(new Seed("archive.zip", Seed.zip(archive)));
    for (String name : STORED) {
      Path file = Path.of("src/test/resources", name);
      seeds.add(new Seed(file.getFileName().toString(), Files.readAllBytes(file)));
    }
    return seeds;
  }

  private static byte[] written(OutputFormat format, Data data) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(data, "made", out);
    return out.toByteArray();
  }
}
