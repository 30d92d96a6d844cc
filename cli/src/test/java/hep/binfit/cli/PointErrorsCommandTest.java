package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointErrorsCommandTest {
  private Words words;

  @BeforeEach
  void useAFolder(@TempDir Path folder) {
    words = new Words(folder);
  }

  /** ROOT 6.38's fits, as the cases say. ROOT never takes errors in x as bins. */
  @ParameterizedTest
  @CsvSource({
    "x-errors,''",
    "x-errors-taken-as-bins,''",
    "efficiency-asymm-graph,--x-errors errors"
  })
  void graphsAreFittedAsRootFitsThem(String name, String more) throws IOException {
    JsonNode reference = Words.namedCase("faults/points/cases.json", name);
    var fit = new Fitted(graphs().json(command(reference) + " " + more));
    assertThat(reference.at("/right/values")).isNotEmpty();
    for (var right : reference.at("/right/values").properties()) {
      fit.has(
          right.getKey(), right.getValue().get(0).asDouble(), right.getValue().get(1).asDouble());
    }
  }

  @ParameterizedTest
  @CsvSource({"x-errors,ignore", "x-errors-taken-as-bins,bins"})
  void theReleasedReadingIsStillThere(String name, String meaning) throws IOException {
    JsonNode release = Words.namedCase("faults/points/cases.json", name).get("release");
    var fit =
        new Fitted(graphs().json("fit %" + name + ".root:h --model pol1 --x-errors " + meaning));
    fit.has("p1", release.at("/values/p1/0").asDouble(), release.at("/values/p1/1").asDouble());
    assertThat(fit.warningCodes()).doesNotContain("option-ignored");
  }

  @Test
  void aGraphThatTilesItsAxisSaysHowToGetTheOtherReading() throws IOException {
    JsonNode reference = Words.namedCase("faults/points/cases.json", "efficiency-asymm-graph");
    assertThat(graphs().run(command(reference)).text())
        .contains("taken as bins", "--x-errors errors");
  }

  /** ROOT 6.38 gives 2.04 +- 0.14 and 2.998 +- 0.028. */
  @Test
  void pointsWithoutErrorsGetThemFromTheirScatter() throws IOException {
    Run run =
        graphs().run(command(Words.namedCase("faults/points/cases.json", "graph-without-errors")));
    assertThat(run.text())
        .containsPattern("p0 +2.04 +0.14")
        .containsPattern("p1 +2.998 +0.028")
        .contains("no p-value");
  }

  @Test
  void aPointWhoseVarianceIsZeroIsRefused() throws IOException {
    words.write(
        "flat.csv", "x,y,error,x_below,x_above\n1,2,0,0.1,0.1\n2,3,0,0.1,0.1\n4,2.5,0,0.1,0.1\n");
    words.run("fit %flat.csv --model p0").refuses(1, "variance");
  }

  @Test
  void rootsNamesInBracketsAreTakenByEveryOption() {
    String fit = "fit @data/bump.csv --model [0]*exp(-x/[tau])+[1]+[2] ";
    assertThat(
            words.json(
                fit
                    + "--start [0]=5000 --limit [tau]=1:99 --fix [1]=1 --tie [2]=[1] --contour [0],[tau]"))
        .isEqualTo(
            words.json(
                fit + "--start p0=5000 --limit tau=1:99 --fix p1=1 --tie p2=p1 --contour p0,tau"));
  }

  private static Words graphs() {
    return new Words(Words.SHARED.resolve("faults/points"));
  }

  private static String command(JsonNode reference) {
    List<String> parts = new ArrayList<>();
    reference
        .get("args")
        .forEach(word -> parts.add((parts.size() == 1 ? "%" : "") + word.asText()));
    return String.join(" ", parts);
  }

  @Test
  void showPrintsErrorsInX(@TempDir Path own) throws IOException {
    Words points = new Words(own);
    points.write("points.csv", "x,y,xerr,yerr\n1,2,0.1,0.5\n2,4,0.25,0.5\n");
    assertThat(points.run("show %points.csv").text().replaceAll(" +", " "))
        .contains("x xerror value error\n", "2 0.25 4 0.5\n");
    points.run("gof %points.csv --model p1").refuses(1, "'binfit fit' gives their chi-square");
  }
}
