package hep.binfit.benchmarks;

import hep.aida.IHistogram1D;
import hep.aida.ITree;
import hep.binfit.formats.DataFile;
import hep.binfit.formats.listing.StoredObject;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.toys.RandomStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Reads of an AIDA XML file of weighted histograms, 1000 bins and 150 kB each. */
@State(Scope.Thread)
public class XmlReads {
  private static final int BINS = 1000;

  @Param("200")
  public int histograms;

  private Path file;

  /** Writes the file with the attributes that JAIDA gives a bin. */
  @Setup
  public void prepare() throws IOException {
    file = Files.createTempFile("binfit-benchmark", ".aida");
    RandomStream random = RandomStream.of(1, 0);
    try (Writer out = Files.newBufferedWriter(file, StandardCharsets.ISO_8859_1)) {
      out.write("<?xml version=\"1.0\" encoding=\"ISO-8859-1\" ?>\n");
      // JAIDA reads the DTD of this name from its own jar.
      out.write("<!DOCTYPE aida SYSTEM \"http://aida.freehep.org/schemas/3.3/aida.dtd\">\n");
      out.write("<aida version=\"3.3\">\n");
      out.write("  <implementation version=\"1.1\" package=\"binfit\"/>\n");
      for (int h = 0; h < histograms; h++) {
        out.write("  <histogram1d name=\"h" + h + "\" path=\"/\" title=\"simulated\">\n");
        out.write(
            "    <axis direction=\"x\" numberOfBins=\""
                + BINS
                + "\" min=\"0\" max=\""
                + BINS
                + "\"/>\n");
        out.write(
            "    <statistics entries=\"51000\"><statistic direction=\"x\" mean=\"500\" rms=\"289\"/></statistics>\n");
        out.write("    <data1d>\n");
        for (int bin = 0; bin < BINS; bin++) {
          out.write(bin(bin, random));
        }
        out.write("    </data1d>\n  </histogram1d>\n");
      }
      out.write("</aida>\n");
    }
  }

  /** Deletes the file. */
  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  /** Returns the total of all histograms, as binfit reads them. */
  @Benchmark
  public double binfit() {
    double total = 0;
    try (DataFile opened = DataFile.open(file)) {
      for (StoredObject object : opened.objects()) {
        total += ((Histogram) opened.read(object.path()).data()).total();
      }
    }
    return total;
  }

  /** Returns the total of all histograms, as JAIDA reads them. */
  @Benchmark
  public double jaida() throws IOException {
    ITree tree = new Jaida().open(file);
    double total = 0;
    for (String name : tree.listObjectNames("/", false)) {
      total += ((IHistogram1D) tree.find(name)).sumBinHeights();
    }
    tree.close();
    return total;
  }

  private static String bin(int bin, RandomStream random) {
    long entries = 1 + random.poisson(50);
    double weight = 0.5 + random.uniform();
    return "      <bin1d binNum=\""
        + bin
        + "\" entries=\""
        + entries
        + "\" height=\""
        + weight * (double) entries
        + "\" error=\""
        + weight * Math.sqrt((double) entries)
        + "\" weightedMean=\""
        + (bin + random.uniform())
        + "\" weightedRms=\""
        + 0.3 * random.uniform()
        + "\"/>\n";
  }
}
