package hep.binfit.cli;

import static hep.binfit.cli.Run.binfit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Lists the functions that ROOT 6.38 saved; functions.py, beside the file, says what they are. */
class SavedFitCommandsTest {
  private static final Path FILE =
      Run.ROOT.resolve("formats/src/test/resources/root/functions.root");

  @Test
  void aFunctionIsARowWithItsOptions() {
    assertThat(binfit("ls", FILE + ":skipping").text())
        .isEqualTo(
            """
            path      kind      type  contents
            skipping  function  TF1   --model '[p0]+[p2]*x' --start p0=1,p2=3 --range 0:10
            """);
    assertThat(binfit("ls", FILE + ":h").text())
        .containsPattern(
            "h +histogram +TH1D +20 bins\nh/both +function +TF1 +--model .* --range 1:9\nh/gaus ");
  }

  /** ROOT made this fit by the Poisson likelihood of the bins' integrals, as binfit does. */
  @Test
  void pastedOptionsRepeatRootsFit() {
    JsonNode saved = binfit("ls", FILE + ":h", "--json").json().at("/objects/0/functions/0");
    String options = saved.get("options").asText().replace("'", "");
    JsonNode fit =
        binfit(
                Stream.concat(
                        Stream.of("fit", FILE + ":h", "--json"), Stream.of(options.split(" ")))
                    .toArray())
            .json();
    assertThat(fit.get("parameters")).hasSize(5);
    for (int i = 0; i < 5; i++) {
      JsonNode parameter = fit.get("parameters").get(i);
      assertThat(parameter.get("value").asDouble())
          .isCloseTo(
              saved.get("parameters").get(i).get("value").asDouble(),
              within(0.02 * parameter.get("error").asDouble()));
    }
  }

  @Test
  void jsonGivesThePartsAndKeepsTheKind() {
    JsonNode held = binfit("ls", FILE + ":held", "--json").json().at("/objects/0");
    assertThat(held.get("kind").asText()).isEqualTo("other");
    assertThat(held.at("/functions/0/model").asText()).isEqualTo("[p0]*exp(-x/[p1])+[p2]+[p3]*x");
    assertThat(held.at("/functions/0/options").asText()).contains("--fix p1=2.5,p2=0");
    assertThat(held.at("/functions/0/parameters/1/fixed").asBoolean()).isTrue();
    assertThat(Run.numbers(held.at("/functions/0/parameters/0/limits"))).containsExactly(1, 100);
    assertThat(Run.numbers(held.at("/functions/0/range/0"))).containsExactly(0, 10);

    JsonNode code = binfit("ls", FILE + ":code", "--json").json().at("/objects/0/functions/0");
    assertThat(code.has("model")).isFalse();
    assertThat(code.get("remark").asText()).contains("C++ code");
  }
}
