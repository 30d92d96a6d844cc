package hep.binfit.stats.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void aTaskEndsWhenItsWorkIsSpentAndTheThreadGoesOn() {
    Model model = Model.parse("a/cosh((x-m)/s)");
    Histogram data = Histogram.of(Axis.uniform(5, 0, 5), 3, 12, 30, 11, 2);
    Fitter started = Fitter.withDefaults().withStart("a", 20).withStart("m", 2).withStart("s", 1);
    Supplier<String> fit = () -> started.fit(data, model).status().toString();
    assertThat(Budget.within(100, fit, () -> "spent")).isEqualTo("spent");
    assertThat(fit.get()).isEqualTo("converged");
    assertThat(Budget.within(1_000_000, fit, () -> "spent")).isEqualTo("converged");
  }
}
