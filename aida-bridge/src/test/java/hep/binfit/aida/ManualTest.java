package hep.binfit.aida;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hep.aida.IAnalysisFactory;
import hep.aida.IDataPointSet;
import hep.aida.IFitFactory;
import hep.aida.IFitResult;
import hep.aida.IFitter;
import hep.aida.IFunction;
import hep.aida.IHistogram1D;
import hep.aida.ITree;
import hep.binfit.formats.OutputFile;
import hep.binfit.formats.OutputFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of docs/aida.md on simulated data. */
class ManualTest extends HostTest {
  private final IFitter fitter = fits.createFitter("bakercousins");

  @Test
  void theFirstFit() {
    IHistogram1D h = peakOnSlope();
    IFitFactory fitFactory = IAnalysisFactory.create().createFitFactory();
    IFitResult result = fitFactory.createFitter("bakercousins").fit(h, "g+p1");
    double events = Binfit.details(result).yields().get(0).value();
    assertThat(events).isCloseTo(1000, within(150.0));
  }

  @Test
  @EnabledIfSystemProperty(named = "aida.home", matches = ".+")
  void theFirstFitInJythonAndGroovy() throws ScriptException {
    IHistogram1D h = peakOnSlope();
    double events = Binfit.details(fitter.fit(h, "g+p1")).yields().get(0).value();
    String jython =
        """
        from hep.aida import IAnalysisFactory
        from hep.binfit.aida import Binfit

        fitFactory = IAnalysisFactory.create().createFitFactory()
        result = fitFactory.createFitter("bakercousins").fit(h, "g+p1")
        events = Binfit.details(result).yields()[0].value()
        """;
    String groovy =
        """
        import hep.aida.IAnalysisFactory
        import hep.binfit.aida.Binfit

        fitFactory = IAnalysisFactory.create().createFitFactory()
        result = fitFactory.createFitter("bakercousins").fit(h, "g+p1")
        events = Binfit.details(result).yields()[0].value()
        """;
    for (Map.Entry<String, String> script : Map.of("jython", jython, "groovy", groovy).entrySet()) {
      ScriptEngine engine = new ScriptEngineManager().getEngineByName(script.getKey());
      engine.put("h", h);
      engine.eval(script.getValue());
      assertThat(engine.get("events")).as(script.getKey()).isEqualTo(events);
      // Both languages find methods by reflection, which the bridge's private classes must allow.
      engine.eval("result.printResult()");
      engine.eval("data = fitFactory.createFitData()");
      engine.eval("data.create1DConnection(h)");
      assertThat(engine.eval("fitFactory.createFitter('iwls').fit(data, 'g+p1').ndf()"))
          .isEqualTo(95);
    }
  }

  @Test
  void settingsAndOptions() {
    IHistogram1D h = peakOnSlope();
    fitter.fitParameterSettings("sigma").setLowerBound(0.5);
    fitter.setConstraint("mean = 0 +- 0.02");
    IFitResult result = fitter.fit(h, "g+p1", "range=\"(-4,4)\", sampling=center");
    IDataPointSet band = Binfit.errorBand(result, 100);
    IDataPointSet bars = Binfit.errorBars(h);
    assertThat(result.errors()[1]).isLessThan(0.02);
    assertThat(band.size()).isEqualTo(bars.size());
  }

  @Test
  void aLoopOverChannels() {
    List<IHistogram1D> channels = List.of(gaussian("dead", 0), gaussian("live", 1000));
    List<String> report = new ArrayList<>();
    for (IHistogram1D h : channels) {
      IFitResult result = fitter.fit(h, "g", new double[] {h.maxBinHeight(), h.mean(), h.rms()});
      report.add(result.isValid() ? "width " + result.fittedParameter("sigma") : result.toString());
    }
    assertThat(report.get(0)).contains("dead was not fitted");
    assertThat(report.get(1)).matches("width (0\\.9|1\\.0).*");
  }

  @Test
  void anEfficiency() {
    IHistogram1D passed = histograms.createHistogram1D("passed", 20, 0, 100);
    IHistogram1D trials = histograms.createHistogram1D("trials", 20, 0, 100);
    for (int i = 0; i < 4000; i++) {
      double x = 100 * random.nextDouble();
      trials.fill(x);
      if (random.nextDouble() < 0.9 / (1 + Math.exp((40 - x) / 6))) {
        passed.fill(x);
      }
    }
    IFitResult turnOn = fitter.fit(Binfit.efficiency(passed, trials), "logistic");
    assertThat(turnOn.fittedParameter("midpoint")).isCloseTo(40, within(2.0));
  }

  @Test
  void templates() {
    IHistogram1D signal = counts("signal", 0, 3, 0, 400, 0);
    IHistogram1D background = counts("background", 0, 3, 600, 400, 200);
    IHistogram1D h = counts("h", 0, 3, 60, 60, 20);
    IFunction model = Binfit.sum(Binfit.template("s", signal), Binfit.template("b", background));
    IFitResult shares = fitter.fit(h, model);
    assertThat(shares.fittedParameters()).containsExactly(new double[] {0.05, 0.1}, within(1e-5));
  }

  @Test
  void aFile(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("data.yoda");
    OutputFormat.YODA.write(Binfit.fromAida(fourMuons()), "mass", OutputFile.of(path, false));
    String file = path.toString();
    ITree tree = IAnalysisFactory.create().createTreeFactory().create(file, "binfit");
    IHistogram1D h = (IHistogram1D) tree.find("mass");
    assertIsFourMuonFit(fitter.fit(h, "g+p0"));
  }

  private IHistogram1D peakOnSlope() {
    IHistogram1D h = gaussian("h", 1000);
    IntStream.range(0, 2000).forEach(i -> h.fill(20 * Math.sqrt(random.nextDouble()) - 15));
    return h;
  }
}
