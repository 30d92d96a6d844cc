package hep.binfit.samples.papers;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class GagunashviliTest {
  private static final Map<String, String> COLUMNS =
      new TreeMap<>(
          Map.of(
              "known", "known",
              "unknown", "unknownMedianM2",
              "allbins", "allBinsM1",
              "heuristic", "heuristic"));

  @Test
  void agreesWithTheIndependentProgram() throws IOException {
    Rerun run = new Rerun(new Gagunashvili(), 100);
    for (String table : List.of("Size", "Power")) {
      for (JsonNode expected : run.reference("/weighted-gof/" + table.toLowerCase(Locale.ROOT))) {
        if (expected.get("alpha").asDouble() == 0.05) {
          Object[] setUp = {
            expected.get("source").asText(), expected.get("entries"), expected.get("bins")
          };
          Table.Row row = run.report.table(table).row(setUp);
          COLUMNS.forEach(
              (ours, theirs) ->
                  run.compareRate(
                      table + " " + List.of(setUp) + " " + ours,
                      row.get(ours),
                      expected.get(theirs),
                      1e4));
        }
      }
    }
    run.assertAllAgree(216);
  }
}
