package hep.binfit.stats.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Binning;
import hep.binfit.stats.data.Histogram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The models of docs/java.md, and the table of shapes in docs/models.md. */
class ModelExamplesTest {
  @Test
  void aModelIsEvaluatedWithoutAFit() {
    Model model = Model.parse("g+p0");
    double[] values = {50, 91, 2, 5};
    double top = model.value(91, values);
    Binning bins = Binning.of(Axis.uniform(20, 71, 111));
    double[] contents = model.expected(bins, Sampling.INTEGRAL, values);

    assertThat(top).isEqualTo(55);
    assertThat(Arrays.stream(contents).sum())
        .isCloseTo(50 * Math.sqrt(2 * Math.PI) + 100, within(1e-12));
  }

  @Test
  void aTemplateJoinsASum() {
    Histogram simulated = Histogram.of(Axis.uniform(4, 0, 4), 0, 10, 30, 0);
    Model model = Model.template("signal", simulated).plus(Model.parse("p0"));

    assertThat(model.value(2.5, 2, 5)).isEqualTo(65);
  }

  @Test
  void aLambdaIsAModel() {
    List<String> names = Arrays.asList("n", "tau");
    Model decay = Model.of("decay", 1, names, (x, p) -> p[0] * Math.exp(-x[0] / p[1]));

    assertThat(decay.value(3, 500, 3)).isCloseTo(500 / Math.E, within(1e-12));
  }

  @Test
  void theTableNamesEveryShapeAndItsParameters() throws IOException {
    String page = Files.readString(Path.of(System.getProperty("binfit.root"), "docs", "models.md"));
    for (String name : Model.shapeNames()) {
      String parameters =
          name.endsWith("N") ? "" : String.join(", ", Model.parse(name).parameterNames()) + " |";
      assertThat(page).contains("| `" + name + "` | " + parameters);
    }
  }
}
