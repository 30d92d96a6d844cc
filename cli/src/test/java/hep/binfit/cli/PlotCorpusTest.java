package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plots of real files: their own titles, empty and negative bins, and many decades. */
class PlotCorpusTest {
  private static final Path CORPUS = Path.of(System.getProperty("binfit.corpus"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          root/cms-4l-data-DoubleMu12.root:demo/mass4mu_8TeV_low       | g+p0  | Off the log axis: 20 bins ≤ 0
          yoda/v2-z-negative-weights.yoda.gz:/MC_ZINC_EL_BARE/Z_mass   | bw+p0 | Weighted events / bin
          root/hepdata-atlas-zz.root:Table 3/Graph1D_y1                | e     | Leading dilepton PT [GEV]
          root/efficiency.root:TEfficiencyName                         | p0    | ε
          root/hsimple-5.34.root:hpxpy                                 | g2    | py vs px
          """)
  void aFitIsDrawnOnALogScale(String data, String model, String text) {
    assumeTrue(Files.isDirectory(CORPUS), "there is no corpus at " + CORPUS);
    Path file = folder.resolve("a.svg");
    Run.binfit("fit", CORPUS + "/" + data, "--model", model, "--log", "--plot", file).text();
    assertThat(Drawing.of(file).texts()).contains(text);
  }
}
