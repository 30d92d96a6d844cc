package hep.binfit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import hep.binfit.formats.WorkspaceFile;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.DataSet;
import hep.binfit.stats.fit.DataSets;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.fit.JointResult;
import hep.binfit.stats.limit.LimitResult;
import hep.binfit.stats.limit.UpperLimit;
import hep.binfit.stats.model.Model;
import hep.binfit.stats.workspace.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The Java examples of the pages on simultaneous fits and on upper limits. */
class JointManualTest {
  /** The mean of two peaks that mirror each other about 2.5 is 2.5. */
  @Test
  void aSimultaneousFit() {
    Histogram first = Histogram.of(Axis.uniform(5, 0, 5), 4, 25, 40, 15, 2);
    Histogram second = Histogram.of(Axis.uniform(5, 0, 5), 2, 15, 40, 25, 4);
    DataSets sets =
        DataSets.of(DataSet.of(first, Model.parse("g")), DataSet.of(second, Model.parse("g")));
    JointResult fit = Fitter.withDefaults().fit(sets.withShared("mean"));
    assertThat(fit.parameter("mean").value()).isCloseTo(2.5, within(1e-3));
  }

  /** pyhf 0.7.6 gives 1.470896. */
  @Test
  void theLimitOfAWorkspace() {
    Path background = Run.ROOT.resolve("samples/workspace/background.json");
    Path signals = background.resolveSibling("signals.json");
    Workspace model = WorkspaceFile.read(background).withPatch(signals, "mass_500").workspace();
    LimitResult limit = UpperLimit.on(model.parameterOfInterest()).find(model.dataSets());
    assertThat(limit.upperLimit()).isCloseTo(1.470896, withinPercentage(0.1));
  }
}
