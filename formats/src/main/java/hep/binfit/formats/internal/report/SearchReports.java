package hep.binfit.formats.internal.report;

import hep.binfit.stats.Warning;
import hep.binfit.stats.search.LookElsewhere;
import hep.binfit.stats.search.MixtureFit;
import hep.binfit.stats.search.Search;
import hep.binfit.stats.search.SearchResult;
import hep.binfit.stats.search.SearchToys;
import hep.binfit.stats.search.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The reports of {@code search}. */
public final class SearchReports {
  private SearchReports() {}

  /** Returns the report of a search in one direction. */
  public static JsonReport of(SearchResult result) {
    return JsonReport.of("search", fields(result)).withWarnings(result.warnings());
  }

  /** Returns the forward test's report, with the reverse test inside it and the verdict. */
  public static JsonReport of(Verdict verdict) {
    JsonObject more =
        JsonObject.EMPTY
            .with("reverse", fields(verdict.reverse()))
            .with("threshold", verdict.threshold())
            .with("rejected", verdict.rejected().toString());
    List<Warning> reversed =
        verdict.reverse().warnings().stream()
            .filter(warning -> !verdict.forward().warnings().contains(warning))
            .map(warning -> warning.about("in the reverse test, "))
            .collect(Collectors.toList());
    return of(verdict.forward()).withFields(more).withWarnings(reversed);
  }

  private static JsonObject fields(SearchResult result) {
    double[] t = result.t();
    double[] eta = result.eta();
    Search search = result.search();
    JsonObject models =
        JsonObject.EMPTY
            .with("null", search.nullModel().text())
            .with("alternative", search.alternative().text());
    JsonObject fields =
        search
            .background()
            .map(background -> models.with("background", background.text()))
            .orElse(models)
            .with("valid", result.isValid())
            .with("events", result.events())
            .with("rangeUsed", FitFields.ofRange(result.rangeUsed(), result.data()))
            .withTexts("notes", result.notes())
            .with("parameter", result.scan().parameter())
            .with(
                "scan",
                IntStream.range(0, t.length).boxed().collect(Collectors.toList()),
                j ->
                    JsonObject.EMPTY
                        .with("value", result.scan().value(j))
                        .with("t", t[j])
                        .with("eta", eta[j]))
            .with("best", result.best())
            .with("statistic", result.statistic())
            .with("nullFit", ofFit(result.nullFit()))
            .with("bestFit", ofFit(result.bestFit()))
            .with("localPValue", result.localPValue())
            .with("localSigma", result.localSigma())
            .with("formula", search.formula().toString())
            .with("level", search.level())
            .with("upcrossings", result.upcrossings())
            .with("riceUpcrossings", result.riceUpcrossings())
            .with("expectedUpcrossings", result.expectedUpcrossings())
            .with("expectedUpcrossingsError", result.expectedUpcrossingsError())
            .with("pValue", result.pValue())
            .with("pValueError", result.pValueError())
            .with("sigma", result.sigma())
            .with("sigmaError", result.sigmaError());
    return result
        .toys()
        .map(toys -> fields.with("toys", ofToys(toys, result.lookElsewhere())))
        .orElse(fields);
  }

  private static JsonObject ofFit(MixtureFit fit) {
    return JsonObject.EMPTY
        .with("eta", fit.eta())
        .with("alternativeEvents", fit.alternativeEvents())
        .with(
            "parameters",
            new ArrayList<>(fit.parameters().entrySet()),
            one -> JsonObject.EMPTY.with("name", one.getKey()).with("value", one.getValue()));
  }

  private static JsonObject ofToys(SearchToys toys, LookElsewhere formula) {
    return ToyReports.fieldsOf(toys.tally())
        .with("exceeding", toys.exceeding())
        .with("pValue", toys.pValue())
        .with("pValueError", toys.pValueError())
        .with(
            "tail",
            IntStream.rangeClosed(1, SearchToys.HIGHEST_TAIL)
                .filter(t -> toys.tail(t) > 0)
                .boxed()
                .collect(Collectors.toList()),
            t ->
                JsonObject.EMPTY
                    .with("t", t.longValue())
                    .with("share", toys.tail(t))
                    .with("error", toys.tailError(t))
                    .with("formula", formula.pValue(t)));
  }
}
