package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Real files. Expected values are the WW formula, summed in Python over the files' bins. */
class CompareCorpusTest {
  private static final Path CORPUS = Path.of(System.getProperty("binfit.corpus"));

  @BeforeEach
  void requireTheCorpus() {
    assumeTrue(Files.isDirectory(CORPUS), "there is no corpus at " + CORPUS);
  }

  @Test
  void weightVariationsAreComparedButNotTakenAsIndependent() {
    String nominal =
        CORPUS.resolve("yoda/v2-weight-variations.yoda.gz") + ":/MC_ZVBF:ENERGY=13000./Z_pT";
    JsonNode json =
        binfit("compare", nominal, nominal + "[MEWeight]", "--test", "chi2", "--json").json();
    assertThat(json.get("test").asText()).isEqualTo("ww");
    assertThat(json.get("statistic").asDouble()).isCloseTo(55.6255, within(1e-4));
    assertThat(json.get("ndf").asInt()).isEqualTo(55);
    assertThat(json.findValuesAsText("code")).contains("not-independent", "few-entries");
  }

  @Test
  void templatesAreComparedAndMergingMakesTheTestValid() {
    String folder = CORPUS.resolve("root/cms-htt-tt-shapes.root") + ":htt_tt_0_8TeV/";
    JsonNode json =
        binfit("compare", folder + "ZTT", folder + "QCD", "--test", "chi2", "--json").json();
    assertThat(json.get("statistic").asDouble()).isCloseTo(5104.42, within(0.01));
    assertThat(json.get("valid").asBoolean()).isFalse();
    JsonNode merged =
        binfit("compare", folder + "ZTT", folder + "QCD", "--merge-bins", "--json").json();
    assertThat(merged.get("valid").asBoolean()).isTrue();
  }
}
