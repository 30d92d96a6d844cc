package hep.binfit.stats.search;

import hep.binfit.stats.Interval;
import hep.binfit.stats.Tails;
import hep.binfit.stats.data.Range;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.internal.text.Numbers;
import hep.binfit.stats.internal.text.TextTable;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A result as text for people. */
final class SearchTable {
  private final SearchResult result;

  SearchTable(SearchResult result) {
    this.result = result;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(heading()).append("\n\n");
    text.append(fits()).append('\n').append(significances()).append('\n').append(upcrossings());
    result.warnings().forEach(warning -> text.append('\n').append(warning));
    return text.toString();
  }

  private String heading() {
    return result.search()
        + (result.isValid() ? "" : ": NOT VALID")
        + "\n"
        + Numbers.text(result.events(), 10)
        + (result.events() == 1 ? " event" : " events")
        + (result.data() instanceof Sample ? ", unbinned" : ", binned")
        + (result.range().equals(Range.ALL) ? "" : ", " + result.rangeUsed())
        + "; "
        + result.scan()
        + result.notes().stream().map(note -> "\n" + note).collect(Collectors.joining());
  }

  private TextTable fits() {
    MixtureFit best = result.bestFit();
    Interval axis = Numbers.ends(result.rangeUsed().intervals(0));
    Map<String, Double> underNull = result.nullFit().parameters();
    TextTable table = new TextTable("lrrl").row("parameter", "null", "best");
    best.parameters()
        .forEach(
            (name, value) -> {
              Double before = underNull.get(name);
              boolean fixed = result.search().parameters().fixed().containsKey(name);
              table.row(
                  name,
                  before == null ? "" : Numbers.onAxis(before, 5, axis),
                  Numbers.onAxis(value, 5, axis),
                  fixed ? "fixed" : name.equals(result.scan().parameter()) ? "scanned" : "");
            });
    return table
        .row(
            "eta",
            "0",
            Numbers.text(best.eta(), 3),
            Numbers.counted(Math.round(best.alternativeEvents()), "event"))
        .row("T", "", Numbers.text(result.statistic(), 4));
  }

  private TextTable significances() {
    TextTable table =
        new TextTable("lll")
            .row("", "p-value", "sigma")
            .row("local", probability(result.localPValue(), 0), sigma(result.localSigma(), 0))
            .row(
                "global",
                probability(result.pValue(), result.pValueError()),
                sigma(result.sigma(), result.sigmaError()));
    result
        .toys()
        .ifPresent(
            toys ->
                table.row(
                    "global, toys",
                    toys.exceeding() == 0
                        ? "< " + Numbers.text(3.0 / toys.tally().succeeded(), 2) + " (95%)"
                        : probability(toys.pValue(), toys.pValueError()),
                    toys.exceeding() == 0
                        ? ""
                        : sigma(
                            toys.pValue() < 1 ? Tails.significance(toys.pValue()) : Double.NaN,
                            0)));
    return table;
  }

  private String upcrossings() {
    if (result.search().formula() == SearchFormula.STEPS) {
      return "global p-value by the formula steps, which adds up the chances of an upcrossing between neighbours"
          + result.toys().map(toys -> "\n" + toys).orElse("");
    }
    String rice = Numbers.text(result.riceUpcrossings(), 3) + " by Rice's formula";
    return "global p-value by the formula paper, from the expected upcrossings of T = "
        + Numbers.text(result.search().level())
        + ": "
        + result
            .toys()
            .map(
                toys ->
                    withError(result.expectedUpcrossings(), result.expectedUpcrossingsError())
                        + " in toys, "
                        + rice
                        + "\n"
                        + toys)
            .orElse(rice);
  }

  private static String probability(double p, double error) {
    return p < Numbers.SMALLEST_P_VALUE ? Numbers.pValue(p, 2) : withError(p, error);
  }

  private static String sigma(double sigma, double error) {
    if (Double.isNaN(sigma)) {
      return "-";
    }
    return error > 0 ? withError(sigma, error) : String.format(Locale.ROOT, "%.2f", sigma);
  }

  private static String withError(double value, double error) {
    return error > 0
        ? String.join(" +- ", Numbers.roundedToErrors(value, error))
        : Numbers.text(value, 3);
  }
}
