package hep.binfit.samples.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.search.LookElsewhere;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.toys.Generator;
import hep.binfit.stats.toys.Tally;
import hep.binfit.stats.toys.Toys;
import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class AlgeriTest {
  private static Rerun run;

  @BeforeAll
  static void study() throws IOException {
    run = new Rerun(new Algeri(), 300);
  }

  @Test
  void agreesWithTheIndependentProgram() throws IOException {
    for (JsonNode expected : run.reference("/non-nested-size-and-power/results")) {
      compareSizeAndPower(expected);
    }
    for (JsonNode expected : run.reference("/non-nested-upcrossings-test1/results")) {
      compareTails(1, "none", expected);
    }
    for (JsonNode expected : run.reference("/non-nested-upcrossings-test2/results")) {
      compareTails(2, expected.get("delta").asDouble(), expected);
    }
    // The independent program fits test 2 from the truth, and so misses a higher maximum of the
    // null. In the full run, that puts one of its tails 4.2 errors above binfit's.
    String[] exempt = Rerun.LONG ? new String[] {"test 2 2.5 2726 T = 2"} : new String[0];
    run.assertAllAgree(76, exempt);
  }

  @Test
  void test1HasThePapersSignificanceWhichItsTextGivesTwoSided() {
    Table.Row row = run.report.table("Significance").row(1, "none", 200);
    // The paper's own upcrossings came from about 1000 toys.
    double error = row.get("binfit").error * Math.sqrt(1 + row.get("binfit").toys / 1000.0);
    assertThat(row.get("binfit").value).isCloseTo(4.038, within(4 * error));
    assertThat(row.get("two-sided").value).isCloseTo(4.198, within(4 * error));
  }

  private static void compareSizeAndPower(JsonNode expected) {
    int events = expected.get("entries").asInt();
    Table.Row size = run.report.table("Type-I error").row(events);
    Table.Row power = run.report.table("Power").row(events);
    if (events <= 200) {
      compareSparseUpcrossings(events, size.get("upcrossings"), expected.get("upcrossings"));
    } else {
      run.compare(
          events + " upcrossings", size.get("upcrossings"), expected.get("upcrossings"), 1e4);
    }
    run.compareRate(events + " size", size.get("binfit"), expected.get("typeOneError"), 1e4);
    for (var mass : expected.get("powerByMass").properties()) {
      String column = "M = " + mass.getKey();
      run.compareRate(events + " " + column, power.get(column), mass.getValue(), 500);
    }
  }

  /**
   * With few events the likelihood has a second maximum at large masses. The independent program's
   * upcrossings are those of a search that misses it, and are up to 6 errors below binfit's. So an
   * exhaustive scan counts them both ways, and must reproduce both figures.
   */
  private static void compareSparseUpcrossings(int events, Estimate ours, JsonNode theirs) {
    var scan = new ExhaustiveScan(Scan.logarithmic("mass", 1, 100, 20));
    Generator<Histogram> generator = Spectra.generator(Spectra.powerLaw(events));
    Tally tally =
        Toys.of(Rerun.LONG ? 5000 : 30)
            .withSeed(events)
            .run(
                toy -> {
                  var t = scan.of(generator.draw(toy.random()));
                  toy.add("global", LookElsewhere.countUpcrossings(t.global(), Spectra.LEVEL));
                  toy.add("nearest", LookElsewhere.countUpcrossings(t.nearest(), Spectra.LEVEL));
                });
    Estimate nearest = Estimate.mean(tally.moments("nearest"));
    run.compare(events + " upcrossings, nearest maximum", nearest, theirs, 1e4);
    Estimate global = Estimate.mean(tally.moments("global"));
    run.compare(events + " upcrossings, highest maximum", global, ours);
  }

  private static void compareTails(int test, Object background, JsonNode expected) {
    int events = expected.get("entries").asInt();
    int toys = expected.get("toys").asInt();
    String setUp = "test " + test + " " + background + " " + events;
    Table.Row row = run.report.table("Significance").row(test, background, events);
    run.compare(
        setUp + " upcrossings", row.get("upcrossings"), expected.at("/upcrossings/0.5"), toys);
    for (var tail : expected.get("tail").properties()) {
      Table.Row at = run.report.table("Tail").row(test, background, events, tail.getKey());
      run.compareRate(
          setUp + " T = " + tail.getKey(), at.get("toys"), tail.getValue().get("toys"), toys);
    }
  }
}
