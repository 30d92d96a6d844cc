package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hep.aida.IAxis;
import hep.aida.ICloud1D;
import hep.aida.IHistogram;
import hep.aida.IHistogram1D;
import hep.aida.ITree;
import hep.binfit.formats.DataFile;
import hep.binfit.formats.listing.Kind;
import hep.binfit.stats.data.Histogram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The store on real files. */
class StoreCorpusTest extends HostTest {
  private static final Path CORPUS = Path.of(System.getProperty("binfit.corpus"));

  @BeforeEach
  void needsTheCorpus() {
    assumeTrue(Files.isDirectory(CORPUS));
  }

  @Test
  void theCmsFileGivesTheFourMuonFit() throws IOException {
    IHistogram1D h =
        (IHistogram1D) open("root/cms-4l-data-DoubleMu12.root", "").find("demo/mass4mu_8TeV_low");
    assertThat(h.entries()).isEqualTo(42);
    assertThat(h.binHeight(IAxis.OVERFLOW_BIN)).isEqualTo(53);
    assertIsFourMuonFit(fits.createFitter("bakercousins").fit(h, "g+p0"));
  }

  @Test
  void anObjectWithoutANameGetsOne() throws IOException {
    assertThat(open("yoda/v3-histo1d.yoda", "").find("unnamed")).isInstanceOf(IHistogram1D.class);
  }

  @Test
  void aBranchIsACloudOnRequest() throws IOException {
    ICloud1D mass =
        (ICloud1D) open("root/cms-Zmumu-zstd.root", "branches=\"events/M\"").find("events/M");
    assertThat(mass.entries()).isEqualTo(2304);
    assertThat(
            fits.createFitter("unbinned")
                .fit(mass, "bw+e", "range=\"(60,120)\"")
                .fittedParameter("mean"))
        .isBetween(90.0, 91.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "root/rootpy-mixed.root",
        "root/hsimple-5.34.root",
        "root/hepdata-atlas-zz.root",
        "root/combine-fit-diagnostics.root",
        "aida/geant4-A01-gzip.aida"
      })
  void everyHistogramOfAFileArrivesWhole(String name) throws IOException {
    ITree opened = open(name, "");
    try (DataFile file = DataFile.open(CORPUS.resolve(name))) {
      assertThat(file.objects().stream().filter(object -> object.kind() == Kind.HISTOGRAM))
          .isNotEmpty()
          .allSatisfy(
              object ->
                  assertThat(Binfit.fromAida((IHistogram) opened.find(object.path())).contents())
                      .isEqualTo(((Histogram) file.read(object.path()).data()).contents()));
    }
  }

  private ITree open(String name, String options) throws IOException {
    return aida.createTreeFactory()
        .create(CORPUS.resolve(name).toString(), "binfit", true, false, options);
  }
}
