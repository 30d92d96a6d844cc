package hep.binfit.samples.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class AlmeidaTest {
  private static final Map<String, String> SHAPES =
      new TreeMap<>(
          Map.of(
              "Gaussian", "gauss",
              "Breit-Wigner", "breit-wigner",
              "Moyal", "moyal",
              "Gumbel", "moyal-as-printed"));
  private static final Map<String, String> MEANS =
      new TreeMap<>(
          Map.of(
              "mean bias", "meanBias",
              "width bias", "widthBias",
              "mean r.m.s.", "meanRms",
              "width r.m.s.", "widthRms",
              "statistic/ndf", "statisticOverNdf"));
  private static Rerun run;

  @BeforeAll
  static void study() throws IOException {
    run = new Rerun(new Almeida(), 50);
  }

  @Test
  void agreesWithTheIndependentProgram() throws IOException {
    SHAPES.forEach(
        (shape, name) ->
            run.reference("/estimators-" + name + "/results").forEach(row -> compare(shape, row)));
    run.assertAllAgree(4 * (48 * 8 - 6));
  }

  /** The paper prints ten digits, of which the last two are not always right. */
  @Test
  void theErrorBarsAreThePapers() {
    for (int count : new int[] {0, 1, 2, 5, 10, 50, 100}) {
      Table.Row row = run.report.table("Error bars").row(count);
      for (String column : List.of("lower", "upper", "probability")) {
        assertThat(row.get(column).value)
            .isCloseTo(row.get("paper's " + column).value, withinPercentage(1e-6));
      }
    }
  }

  private static void compare(String shape, JsonNode expected) {
    String range = expected.get("range").asText();
    String method = expected.get("method").asText();
    Table.Row row = run.report.table(shape).row(expected.get("entries"), range, method);
    String setUp = shape + " " + expected.get("entries") + " " + range + " " + method + " ";
    double toys = 1e4 * (1 - expected.get("failed").asDouble());
    run.compareRate(setUp + "failed", row.get("failed"), expected.get("failed"), 1e4);
    run.compareRate(
        setUp + "coverage", row.get("width coverage"), expected.get("widthCoverage"), toys);
    MEANS.forEach(
        (ours, theirs) -> run.compare(setUp + ours, row.get(ours), expected.get(theirs), toys));
    if (range.equals("full") && method.equals("bakercousins")) {
      // This bias is 0 in every toy. The reference's figure is only its minimiser's precision.
      assertThat(row.get("yield bias").value).as(setUp).isCloseTo(0, within(1e-5));
    } else {
      run.compare(setUp + "yield bias", row.get("yield bias"), expected.get("yieldBias"), toys);
    }
  }
}
