package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static hep.binfit.cli.Run.numbers;
import static hep.binfit.cli.Run.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands gof and compare. Expected values are worked out from the formulas. */
class GofCommandTest {
  private static final String WEIGHTED = "low,high,content,sumw2";

  @TempDir Path folder;

  @Test
  void modelAndExpectedHistogramGivePearson() throws IOException {
    Path data = counts(10, 20, 30);
    for (Run run :
        new Run[] {
          binfit("gof", data, "--model", "p0", "--test", "allbins", "--json"),
          binfit("gof", data, "--model", "p1", "--fix", "p1=0", "--test", "Pearson", "--json"),
          binfit("gof", data, "--expected", counts(0.25, 0.25, 0.25), "--test", "allbins", "--json")
        }) {
      JsonNode json = run.json();
      assertThat(json.get("format").asText()).isEqualTo("binfit-gof");
      assertThat(json.get("statistic").asDouble()).isCloseTo(10, within(1e-9));
      assertThat(json.get("ndf").asInt()).isEqualTo(2);
      assertThat(json.get("pValue").asDouble()).isCloseTo(Math.exp(-5), within(1e-9));
      assertThat(numbers(json.get("residuals")))
          .containsExactly(new double[] {-Math.sqrt(5), 0, Math.sqrt(5)}, within(1e-9));
      assertThat(json.get("warnings")).isEmpty();
    }
  }

  @Test
  void fittedTestAgreesWithTheFitMethod() {
    Object data = sample("weighted.csv");
    JsonNode test =
        binfit("gof", data, "--model", "g+p0", "--range", "80:100", "--test", "allbins", "--json")
            .json();
    JsonNode fit =
        binfit(
                "fit",
                data,
                "--model",
                "g+p0",
                "--range",
                "80:100",
                "--method",
                "gagunashvili",
                "--json")
            .json();
    assertThat(test.get("pValue").asDouble()).isCloseTo(fit.get("pValue").asDouble(), within(1e-7));
    assertThat(test.get("ndf").asInt()).isEqualTo(16);
    assertThat(test.at("/residuals/0").isNull()).isTrue();
  }

  @Test
  void knownNormalizationNeedsTheEntries() throws IOException {
    Path data = table(WEIGHTED, "98,110", "104,115", "98,101");
    JsonNode without = binfit("gof", data, "--model", "p0", "--test", "known", "--json").json(3);
    assertThat(without.get("pValue").isNull()).isTrue();
    assertThat(without.findValuesAsText("code")).containsExactly("no-p-value", "entries-missing");
    JsonNode with =
        binfit("gof", data, "--model", "p0", "--test", "known", "--entries", 300, "--json").json();
    assertThat(with.get("leaveOneOut")).hasSize(3).contains(with.get("statistic"));
  }

  @Test
  void negativeBinGivesAReasonUntilBinsAreMerged() throws IOException {
    Path data = table(WEIGHTED, "98,110", "-1,5", "104,115", "98,101");
    Path expected = counts(0.3, 0.01, 0.3, 0.3);
    Run plain = binfit("gof", data, "--expected", expected, "--test", "allbins");
    assertThat(plain.status()).isEqualTo(3);
    assertThat(plain.out()).contains("There is no p-value: bin 1", "--merge-bins");
    assertThat(
            binfit("gof", data, "--expected", expected, "--json").json().get("pValue").asDouble())
        .isBetween(0.05, 1.0);
    JsonNode merged = binfit("gof", data, "--expected", expected, "--merge-bins", "--json").json();
    assertThat(numbers(merged.at("/edges/0"))).containsExactly(0, 1, 3, 4);
    assertThat(merged.get("valid").asBoolean()).isTrue();
  }

  @Test
  void compareChoosesTheKindAndCanIncludeTheTotals() throws IOException {
    Path first = counts(30, 60);
    Path second = counts(60, 120);
    JsonNode shapes = binfit("compare", first, second, "--test", "chi2", "--json").json();
    assertThat(shapes.get("test").asText()).isEqualTo("uu");
    assertThat(shapes.get("pValue").asDouble()).isEqualTo(1);
    JsonNode totals =
        binfit("compare", first, second, "--test", "chi2", "--normalization", "--json").json();
    assertThat(totals.get("statistic").asDouble()).isCloseTo(30, within(1e-9));
    Path weighted = table(WEIGHTED, "20,2", "31,3");
    assertThat(binfit("compare", weighted, first, "--test", "chi2").text())
        .contains("uw (", "shapes only");
    assertThat(binfit("compare", weighted, first, "--kind", "WW", "--residuals").text())
        .contains("ww (", "residual");
  }

  @Test
  void samplesAreBinnedAlike() {
    Object events = sample("events.csv");
    JsonNode json =
        binfit("compare", events + ":mass", events + ":mass", "--bins", "8:70:110", "--json")
            .json();
    assertThat(json.findValuesAsText("code")).contains("not-independent");
  }

  @Test
  void refusalsNameTheMend() throws IOException {
    Path data = counts(10, 20, 30);
    binfit("gof", data).refuses(2, "--model", "--expected");
    binfit("gof", data, "--model", "p0", "--expected", data).refuses(2, "not both");
    binfit("gof", data, "--expected", data, "--fix", "a=1").refuses(2, "no parameters");
    binfit("gof", data, "--model", "p0", "--test", "knwon").refuses(1, "'known'");
    binfit("gof", data, "--expected", counts(1, 0, 1)).refuses(1, "must be positive");
    binfit("gof", sample("lifetimes.csv"), "--model", "e").refuses(1, "--bins");
    binfit("gof", counts(5), "--model", "p0").refuses(1, "at least 2 bins");
    binfit("compare", data, counts(1, 2)).refuses(1, "same edges");
    binfit("compare", data, data, "--kind", "wu").refuses(1, "uu, uw, ww");
  }

  @Test
  void adviceNamesTheOptionThatActsOnIt() throws IOException {
    Path sparse = counts(1, 2, 0, 1);
    assertThat(binfit("gof", sparse, "--model", "p0", "--test", "allbins").text())
        .contains("bins (--merge-bins)\n");
    assertThat(binfit("gof", counts(1, 0, 0, 1), "--model", "p0").out())
        .contains("few-entries")
        .doesNotContain("--merge");
    assertThat(binfit("gof", sparse, "--model", "p0", "--test", "allbins", "--json").text())
        .doesNotContain("--merge");
    Path weighted = table(WEIGHTED, "43.5,20", "50.5,30", "40.5,30");
    assertThat(binfit("gof", weighted, "--model", "p0", "--test", "known").out())
        .contains("give it (--entries)");
    assertThat(binfit("gof", weighted, "--model", "p0").text()).doesNotContain("--entries");
    Path negative = table(WEIGHTED, "-3.5,20", "50.5,30", "40.5,30", "-1.5,30");
    assertThat(binfit("gof", negative, "--model", "p0", "--test", "allbins").out())
        .contains("no p-value", "--merge-bins");
  }

  private Path counts(Object... contents) throws IOException {
    return table("low,high,content", contents);
  }

  private Path table(String header, Object... rows) throws IOException {
    StringBuilder text = new StringBuilder(header + "\n");
    for (int i = 0; i < rows.length; i++) {
      text.append(i + "," + (i + 1) + "," + rows[i] + "\n");
    }
    return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text);
  }
}
