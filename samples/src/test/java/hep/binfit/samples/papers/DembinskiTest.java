package hep.binfit.samples.papers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class DembinskiTest {
  private static final List<String> LIKELIHOOD_FITS = List.of("bakercousins", "iwls", "liwls");
  private static Rerun run;

  @BeforeAll
  static void study() throws IOException {
    run = new Rerun(new Dembinski(), 500);
  }

  @Test
  void agreesWithTheIndependentProgram() throws IOException {
    LIKELIHOOD_FITS.forEach(fit -> compareBias(fit, "mlAndIwls"));
    compareBias("neyman", "neyman");
    compareBias("true variances", "trueVariances");
    new TreeMap<>(
            Map.of(
                "bakercousins", "bakerCousins",
                "iwls", "iteratedVariances",
                "liwls", "iteratedVariances",
                "true variances", "trueVariances"))
        .forEach(
            (fit, name) ->
                run.compare(
                    fit + " statistic",
                    run.report.table("Bias").row(fit).get("mean statistic"),
                    run.reference("/iwls/meanQ/" + name),
                    1e4));
    run.compareRate(
        "misses of the plain iteration",
        run.report.table("Calls").row("plain liwls").get("missed"),
        run.reference("/iwls/calls/plain/devianceAboveMinimumBy0.01"),
        1e4);
    for (JsonNode expected : run.reference("/iwls/constantMean")) {
      double mean = expected.get("mean").asDouble();
      for (String fit : List.of("iwls", "neyman", "pearson")) {
        Estimate bias = run.report.table("Constant").row(mean).get(fit);
        run.compare(fit + " of " + mean, bias, expected.get(fit + "Bias"), 1e5);
      }
    }
    run.assertAllAgree(27);
  }

  @Test
  void binfitsIterationsAlwaysReachTheLikelihoodsMaximum() {
    for (String fit : LIKELIHOOD_FITS) {
      assertThat(run.report.table("Bias").row(fit).get("failed toys").value).as(fit).isZero();
      assertThat(run.report.table("Calls").row(fit).get("missed").value).as(fit).isZero();
    }
  }

  /** binfit's guards are not the independent program's: it also damps a step that reverses. */
  @Test
  void thePlainIterationTakesTheIndependentProgramsPassesAndOursNoMore() {
    Table calls = run.report.table("Calls");
    assertThat(calls.row("plain liwls").get("50%").value)
        .isEqualTo(run.reference("/iwls/calls/plain/medianCalls").asDouble());
    assertThat(calls.row("liwls").get("50%").value)
        .isBetween(1.0, run.reference("/iwls/calls/guarded/medianCalls").asDouble());
  }

  private static void compareBias(String fit, String name) {
    for (String parameter : List.of("p0", "p1")) {
      run.compare(
          fit + " " + parameter,
          run.report.table("Bias").row(fit).get(parameter + " bias"),
          run.reference("/iwls/bias/" + name + "/" + parameter),
          1e4);
    }
  }
}
