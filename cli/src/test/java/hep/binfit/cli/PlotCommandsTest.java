package hep.binfit.cli;

import static hep.binfit.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotCommandsTest {
  private static final String FIT = "fit @peak.csv --model g+p0";
  private static final String STUDY =
      "study --model p0 --true p0=2 --bins 9:0:1 --methods iwls,neyman --toys 40";

  private static final String SEARCH =
      "search @bump.csv --background e --signal g --fix sigma=2 --scan mean=135:155:6";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit @peak.csv --model g+p0                         | mean = 89.52 ± 0.60
          fit @peak.csv --model p0 --profile                 | Yield = 60.0 +8.1−7.4
          fit @peak.csv --model g+p0 --profile --log         | mean = 89.52 +0.63−0.59
          fit @variable.csv --model e --log                  | Events / bin of width 5
          fit @weighted.csv --model g+p0                     | Weighted events / bin
          fit @efficiency.csv --model logistic               | Efficiency
          fit @events.csv:mass --model g+p0 --range 70:110   | Binned only for this plot
          fit @spot.csv --model g2 --log                     | Fit: g2
          fit @spot.csv --model g2                           | Deviance / ndf = 43.31 / 95
          fit @peak.csv --model g+p0 --p-value chi2          | Deviance / ndf
          fit @peak.csv --model g+p0 --method pearson        | χ² / ndf
          fit @peak.csv --model g+p0 --method neyman --p-value calibrated | Deviance / ndf
          fit @peak.csv --model p0 --and @dimuon.csv --model e | Deviance / ndf
          fit @peak.csv --model g+p0 --method iwls           | (calibrated deviance)
          gof @peak.csv --model g+p0                         | Deviance / ndf
          gof @peak.csv --model g+p0 --test pearson          | χ² / ndf
          show @variable.csv --log                           | Events / bin of width 5
          show @efficiency.csv                               | Efficiency
          show @spot.csv                                     | Events / bin
          show @events.csv:mass --blind 85:95                | Blinded
          gof @spot.csv --model g2                           | Residual
          gof @variable.csv --model e --toys 20              | (20 toys)
          compare @mixture.csv @background.csv               | background.csv (counts) ×
          search @peak.csv --background p0 --signal g --fix sigma=3 --scan mean=80:100:11 | 5σ
          """)
  void aPlotStatesTheResultAndChangesNothingPrinted(String command, String text) {
    Path file = folder.resolve("a.svg");
    assertThat(run(command, "--plot", file).text())
        .isEqualTo(run(command.replace(" --log", "")).text());
    assertThat(Drawing.of(file).texts()).anyMatch(line -> line.contains(text));
    assertThat(Drawing.of(file).staysOnThePage()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FIT --x-title X --y-title Y --names A,f(x,y) | X Y A f(x,y)
          fit @efficiency.csv --model logistic --y-title Y | Y
          fit @events.csv:mass --model g+p0 --range 70:110 --y-title Y --names ,B | Y g B
          fit @spot.csv --model g2+p0 --x-title X --y-title Y --names A,B | X Y A B
          FIT --and @dimuon.csv --model g+e --x-title X --y-title Y --names A,B,C --panels P,F | X Y A B C P F
          fit @spot.csv --model g --each y --x-title X | X
          gof @mixture.csv --model e --x-title X --y-title Y --names A,B | X Y A B
          compare @mixture.csv @mixture.csv --x-title X --y-title Y --names A,B | X Y A B
          search @peak.csv --background p0 --signal g --fix sigma=3 --scan mean=80:100:5 --x-title X --y-title Y --names A,B | X Y A B
          upper-limit --observed 3 --background 2 --x-title X --y-title Y | X Y
          study --model p0 --true p0=2 --bins 9:0:1 --toys 5 | CMS
          """)
  void everyPlotTakesItsTexts(String command, String texts) {
    Path file = folder.resolve("a.svg");
    run(command.replace("FIT", FIT), "--plot", file, "--title", "Mine", "--label", "CMS").text();
    assertThat(Drawing.of(file).texts()).contains("Mine", "CMS").contains(texts.split(" "));
  }

  @Test
  void aTextWithoutAPlaceIsRefusedBeforeTheWork() {
    Path file = folder.resolve("a.svg");
    for (String option : List.of("--title", "--x-title", "--y-title", "--label", "--names")) {
      run(FIT, option, "A").refuses(2, option, "give --plot");
    }
    run(FIT + " --names A --plot", file).refuses(2, "each component", "g, p0");
    run(FIT + " --and @dimuon.csv --model g+e --names A,B --plot", file).refuses(2, "g, p0, e");
    run(FIT + " --and @dimuon.csv --model g+e --panels A --plot", file).refuses(2, "2 data sets");
    run(FIT + " --panels A --plot", file).refuses(2, "--panels");
    run(FIT + " --omit legend --plot", file).refuses(2, "results, pulls");
    run("show @peak.csv --omit pulls --plot", file).refuses(2, "--omit pulls");
    run("show @peak.csv --error-bars garwood --plot", file).refuses(2, "--error-bars");
    run("upper-limit --observed 3 --background 2 --omit pulls --plot", file)
        .refuses(2, "single limit");
    for (String command : List.of("gof none.csv --model g", "compare none.csv none.csv", SEARCH)) {
      run(command + " --names A --plot", file).refuses(2, "--names needs one name for each");
    }
    run(STUDY + " --x-title A --plot", file).refuses(2, "--x-title", "a study");
    run("fit @spot.csv --model g --each y --y-title A --plot", file).refuses(2, "--y-title");
    run("upper-limit --observed 3 --background 2 --names A --plot", file).refuses(2, "--names");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSearchStatesWhatItsToysFoundAndTitlesItsScan() {
    Path file = folder.resolve("a.svg");
    double p =
        run(SEARCH + " --toys 40 --json --x-title M --plot", file)
            .json()
            .at("/toys/pValue")
            .asDouble();
    List<String> texts = Drawing.of(file).texts();
    String stated = texts.get(texts.indexOf("    from 40 toys") - 1);
    assertThat(stated).startsWith("Global p = ");
    assertThat(Double.parseDouble(stated.split(" ", -1)[3])).isCloseTo(p, within(0.005));
    assertThat(texts).filteredOn("M"::equals).hasSize(2);
    run(SEARCH.replace("135:155", "120:130") + " --toys 40 --force --plot", file).text();
    assertThat(Drawing.of(file).texts()).contains("Global p < 0.075 (95% CL)");
  }

  @Test
  void aVerdictStatesTheToysOfBothDirections() {
    Path file = folder.resolve("a.svg");
    run(
            "search @photons.csv --range 1:100 --null x^(-a) --alternative x^(-1.5)*exp(-7.8*x/mass)"
                + " --scan mass=10:100:4 --reverse a=1:3:3 --toys 4 --plot",
            file)
        .text();
    assertThat(Drawing.of(file).texts())
        .filteredOn(line -> line.endsWith("from 4 toys"))
        .hasSize(2);
  }

  @Test
  void partsCanBeLeftOut() {
    Path file = folder.resolve("a.svg");
    run("fit @spot.csv --model g2 --omit results,pulls --plot", file).text();
    assertThat(Drawing.of(file).texts())
        .contains("Data", "Events / bin")
        .doesNotContain("Pull")
        .noneMatch(line -> line.contains("="));
  }

  @Test
  void aStudyShowsAYieldThatIsAParameterOnce() {
    Path file = folder.resolve("a.svg");
    run(
            "study --model ns*pdf(g)+p0 --true ns=200,mean=5,sigma=1,p0=9 --bins 20:0:10 --toys 9 --plot",
            file)
        .text();
    assertThat(Drawing.of(file).texts())
        .contains("ns")
        .filteredOn(line -> line.endsWith("yield"))
        .containsOnly("p0 yield");
  }

  @Test
  void aPngHasInkAndAClearBorder() throws IOException {
    run(FIT, "--plot", folder.resolve("a.PNG")).text();
    BufferedImage image = ImageIO.read(folder.resolve("a.PNG").toFile());
    int width = image.getWidth();
    int height = image.getHeight();
    assertThat(
            Arrays.stream(image.getRGB(0, 0, width, height, null, 0, width)).distinct().toArray())
        .contains(0xff000000, 0xff0072b2, 0xffd55e00);
    for (int[] side :
        new int[][] {
          {0, 0, width, 8}, {0, height - 8, width, 8}, {0, 0, 8, height}, {width - 8, 0, 8, height}
        }) {
      assertThat(image.getRGB(side[0], side[1], side[2], side[3], null, 0, side[2]))
          .containsOnly(-1);
    }
  }

  @Test
  void aPdfIsWholeAndAlwaysTheSame() throws IOException {
    run(FIT, "--plot", folder.resolve("a.pdf")).text();
    run(FIT, "--plot", folder.resolve("b.pdf")).text();
    assertThat(Files.readString(folder.resolve("a.pdf"), StandardCharsets.ISO_8859_1).strip())
        .startsWith("%PDF-")
        .endsWith("%%EOF");
    assertThat(folder.resolve("a.pdf")).hasSameBinaryContentAs(folder.resolve("b.pdf"));
  }

  @Test
  void titlesStayTextInSvg() throws IOException {
    String title = "</text><script>alert(1)</script> & ]]> Größe 𝜇";
    Path data =
        Files.writeString(
            folder.resolve("a.csv"),
            "# title: "
                + title
                + "\n# x title: m_{#mu#mu} [GeV]\nlow,high,content\n0,2,3\n2,4,5\n");
    run("fit --model p0", data, "--plot", folder.resolve("a.svg")).text();
    Drawing drawing = Drawing.of(folder.resolve("a.svg"));
    assertThat(drawing.texts()).contains(title, "mμμ [GeV]", "Events / 2 GeV");
    assertThat(drawing.document().getElementsByTagName("script").getLength()).isZero();
  }

  @Test
  void aFailedFitIsDrawnAndMarked() {
    Path file = folder.resolve("a.svg");
    assertThat(run("fit @peak.csv --model a*b+0*x --plot", file).status()).isEqualTo(3);
    assertThat(Drawing.of(file).texts()).anyMatch(line -> line.contains("NOT VALID"));
  }

  @Test
  void mergedShardsGiveThePlotOfTheWholeRun() throws IOException {
    Path first = Files.writeString(folder.resolve("1.json"), run(STUDY + " --shard 1/2").text());
    Path second = Files.writeString(folder.resolve("2.json"), run(STUDY + " --shard 2/2").text());
    run("merge --log", first, second, "--plot", folder.resolve("merged.svg")).text();
    run(STUDY + " --log --plot", folder.resolve("whole.svg")).text();
    assertThat(folder.resolve("merged.svg")).hasSameBinaryContentAs(folder.resolve("whole.svg"));
    assertThat(Drawing.of(folder.resolve("whole.svg")).texts()).contains("neyman", "Bias / spread");
  }

  @Test
  void aFileIsReplacedOnlyByForce() throws IOException {
    Path file = Files.writeString(folder.resolve("a.svg"), "mine");
    // None of these could run, so the refusal came before the work.
    for (String command :
        List.of(
            "fit missing.csv --model g",
            "gof missing.csv --model g",
            "compare missing.csv missing.csv",
            "search missing.csv --background p0 --signal g --scan mean=0:1:5",
            "study --model unknown --bins 5:0:1",
            "merge missing.json")) {
      run(command, "--plot", file).refuses(1, "exists already", "--force");
    }
    run("fit missing.csv --model g --force --plot", file).refuses(1, "missing.csv");
    assertThat(file).hasContent("mine");
    run(FIT + " --force --plot", file).text();
    assertThat(Drawing.of(file).texts()).contains("Pull");
    assertThat(folder.toFile().list()).containsExactly("a.svg");
  }

  @Test
  void whatCannotBeDrawnIsRefused() {
    Path file = folder.resolve("a.png");
    run(FIT + " --plot", folder.resolve("a.jpg")).refuses(1, ".png, .svg or .pdf");
    run(FIT + " --plot", folder.resolve("none/a.png")).refuses(1, "folder does not exist");
    run(FIT + " --log").refuses(2, "--plot");
    run(STUDY + " --shard 1/2 --plot", file).refuses(2, "binfit merge");
    run("fit @events.csv:table/mass,pt,weight --model a+0*x*y*z --plot", file)
        .refuses(1, "one or two dimensions");
    assertThat(folder).isEmptyDirectory();
  }

  /** Runs a command in which @NAME is a sample file, with further words. */
  private static Run run(String command, Object... more) {
    Stream<Object> words =
        Arrays.stream(command.split(" +"))
            .map(word -> word.startsWith("@") ? sample(word.substring(1)) : word);
    return Run.binfit(Stream.concat(words, Arrays.stream(more)).toArray());
  }
}
