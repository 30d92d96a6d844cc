package hep.binfit.stats.fit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import hep.binfit.stats.Reference;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Efficiency;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.internal.text.Doubt;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.model.Sampling;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * 353 simulated fits in 14 families, without start values. Each comes with the best minimum known.
 */
class HardFitsTest {
  @Test
  void reachesTheMinimumOrWarns() throws IOException {
    List<JsonNode> cases;
    try (InputStream in = getClass().getResourceAsStream("/models/hard-fits.jsonl")) {
      cases = new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
    }
    List<String> missed = new ArrayList<>();
    for (JsonNode c : cases) {
      FitResult fit = fit(c);
      if (!(fit.statistic() < c.get("statistic").asDouble() + 1)) {
        missed.add(c.get("name").asText());
        assertThat(fit.warnings()).as(c.get("name").asText()).isNotEmpty();
      }
    }
    assertThat(cases).hasSize(353);
    assertThat(missed).hasSizeLessThanOrEqualTo(cases.size() / 100);
  }

  /** Two equal peaks, and a model for one. */
  @Test
  void saysWhenTheBestFitIsLuck() {
    Binning bins = Binning.of(Axis.uniform(60, 0, 60));
    double[] counts =
        Model.parse("g+g+p0")
            .expected(bins, Sampling.INTEGRAL, new double[] {30, 15, 2, 29.5, 45, 2, 50});
    for (String text : List.of("g+p0", "a/cosh((x-mean)/w)+c")) {
      FitResult fit =
          Fitter.withDefaults()
              .fit(
                  Histogram.of(bins, Arrays.stream(counts).map(Math::rint).toArray()),
                  Model.parse(text));
      assertThat(fit.warnings())
          .filteredOn(Doubt.RIVAL_MINIMUM::is)
          .singleElement()
          .asString()
          .contains("mean = 45");
    }
  }

  private static FitResult fit(JsonNode c) {
    Axis axis = Axis.of(Reference.doubles(c.get("edges")));
    Histogram counts = Histogram.of(axis, Reference.doubles(c.get("counts")));
    Fitter fitter = Fitter.withDefaults();
    for (Map.Entry<String, JsonNode> fixed : c.path("fix").properties()) {
      fitter = fitter.withFixed(fixed.getKey(), fixed.getValue().asDouble());
    }
    for (Map.Entry<String, JsonNode> tie : c.path("tie").properties()) {
      fitter = fitter.withTie(tie.getKey(), tie.getValue().asText());
    }
    return fitter.fit(
        c.has("trials")
            ? Efficiency.of(counts, Histogram.of(axis, Reference.doubles(c.get("trials"))))
            : counts,
        Model.parse(c.get("model").asText()));
  }
}
