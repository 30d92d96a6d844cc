package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.aida.IAnnotation;
import hep.aida.ICloud1D;
import hep.aida.IDataPointSet;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.data.Sample;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.search.Scan;
import hep.binfit.stats.search.Search;
import hep.binfit.stats.search.SearchFormula;
import hep.binfit.stats.search.SearchResult;
import hep.binfit.stats.toys.Toys;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SearchTest extends HostTest {
  private final IHistogram1D h = histograms.createHistogram1D("h", 60, 100, 160);
  private final ICloud1D cloud = histograms.createCloud1D("cloud", "", 10_000);

  SearchTest() {
    for (int i = 0; i < 1560; i++) {
      double x =
          i < 60 ? 125 + 2 * random.nextGaussian() : 100 - 30 * Math.log(random.nextDouble());
      h.fill(x);
      cloud.fill(x);
    }
  }

  /** The expected T is the difference of two ordinary fits. */
  @Test
  void theHostsFunctionsGiveAPointSet() {
    IFunction background = functions.createFunctionByName("background", "e");
    IFunction peak = functions.createFunctionByName("peak", "g");
    peak.setParameter("sigma", 2);
    IDataPointSet scan = Binfit.search(h, background, peak, "mean", 105, 155, 51);
    double sigma = Double.parseDouble(scan.annotation().value("sigma"));

    Histogram counts = Binfit.fromAida(h);
    double without = Fitter.withDefaults().fit(counts, Model.parse("e")).statistic();
    double with =
        Fitter.withDefaults()
            .withFixed("mean", 125)
            .withFixed("sigma", 2)
            .fit(counts, Model.parse("g+e"))
            .statistic();
    assertThat(scan.size()).isEqualTo(51);
    assertThat(scan.point(20).coordinate(0).value()).isEqualTo(125);
    assertThat(scan.point(20).coordinate(1).value()).isCloseTo(without - with, within(1e-4));
    assertThat(sigma).isBetween(2.0, Double.parseDouble(scan.annotation().value("localSigma")));
    assertThat(scan.annotation().value("summary")).contains("global");
    assertThat(peak.parameters()[2]).isEqualTo(2);
  }

  /** Algeri, Conrad and van Dyk's formula is p = local p + N exp(-(c - 0.5)/2). */
  @Test
  void anOptionChoosesTheFormula() {
    IFunction background = functions.createFunctionByName("background", "e");
    IFunction peak = functions.createFunctionByName("peak", "g");
    peak.setParameter("sigma", 2);
    Function<String, IAnnotation> search =
        options -> Binfit.search(h, background, peak, "mean", 105, 155, 51, options).annotation();
    for (IAnnotation paper : List.of(search.apply(""), search.apply("formula=paper"))) {
      double tail = Math.exp(-(number(paper, "statistic") - 0.5) / 2);
      assertThat(paper.value("formula")).isEqualTo("paper");
      assertThat(number(paper, "pValue"))
          .isCloseTo(
              number(paper, "localPValue") + number(paper, "expectedUpcrossings") * tail,
              withinPercentage(1e-6));
    }
    IAnnotation steps = search.apply("formula=steps");
    Search hunt = Search.forSignal(Model.parse("e"), Model.parse("g")).withFixed("sigma", 2);
    assertThat(steps.value("formula")).isEqualTo("steps");
    assertThat(number(steps, "pValue"))
        .isCloseTo(
            Binfit.search(h, hunt, Scan.linear("mean", 105, 155, 51)).pValue(),
            withinPercentage(0.1));
    assertThatThrownBy(() -> search.apply("formula=step")).hasMessageContaining("'steps'");
    assertThatThrownBy(() -> search.apply("toys=20")).hasMessageContaining("formula");
  }

  @Test
  void aCloudIsSearchedUnbinnedAndWithToys() {
    Search search =
        Search.forSignal(Model.parse("e"), Model.parse("g"))
            .withFixed("sigma", 2)
            .withFormula(SearchFormula.PAPER);
    Scan means = Scan.linear("mean", 115, 135, 21);
    SearchResult result = Binfit.search(cloud, search.withRange(100, 160), means);
    IDataPointSet scan = Binfit.toAida("scan", result.withToys(Toys.of(20).withSeed(7)));

    assertThat(result.data()).isInstanceOf(Sample.class);
    assertThat(result.statistic())
        .isCloseTo(Binfit.search(h, search, means).statistic(), withinPercentage(15));
    assertThat(Double.parseDouble(scan.annotation().value("pValueError"))).isPositive();
    assertThat(scan.annotation().value("warnings")).isEqualTo("few-toys");
  }

  @Test
  void aNameThatBothFunctionsHaveMeansTheAlternatives() {
    IFunction wide = Binfit.function("exp(-x/mean)");
    IFunction peak = Binfit.function("n*exp(-((x-mean)/2)^2/2)");
    peak.setParameter("n", 0);
    IDataPointSet scan = Binfit.search(h, wide, peak, "mean", 115, 135, 21);
    assertThat(Double.parseDouble(scan.annotation().value("best"))).isCloseTo(125, within(1.5));
    assertThat(Binfit.searchOf(wide, peak, "mean").parameterNames().get(1))
        .containsExactly("n", "mean_1");
    assertThatThrownBy(() -> Binfit.search(h, wide, peak, "maen", 115, 135, 21))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("mean");
  }

  private static double number(IAnnotation notes, String key) {
    return Double.parseDouble(notes.value(key));
  }
}
