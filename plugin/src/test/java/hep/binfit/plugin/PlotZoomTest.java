package hep.binfit.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import hep.aida.IHistogram;
import hep.binfit.aida.Binfit;
import hep.binfit.plugin.internal.ShownRange;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import jas.hist.DataSource;
import jas.hist.JASHist;
import jas.hist.JASHistAxis;
import jas.hist.JASHistData;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotZoomTest {
  private final IHistogram mass = histogram("mass");
  private final IHistogram other = histogram("other");

  @Test
  void onlyAZoomedPlotOfTheObjectGivesARange() {
    assertThat(ends(new FakePlot(other, true, 1, 2), new FakePlot(mass, true, 3, 4)))
        .isEqualTo("3:4");
    assertThat(ends(new FakePlot(other, true, 1, 2))).isEqualTo(":");
    FakePlot plot = new FakePlot(mass, true, 3, 4);
    plot.automatic = true;
    assertThat(ends(plot)).isEqualTo(":");
  }

  @Test
  void aVisiblePlotComesBeforeAHiddenOne() {
    FakePlot hidden = new FakePlot(mass, false, 1, 2);
    assertThat(ends(hidden)).isEqualTo("1:2");
    assertThat(ends(hidden, new FakePlot(mass, true, 3, 4))).isEqualTo("3:4");
  }

  @ParameterizedTest
  @CsvSource({
    "68.63114, 150, 68.63:150",
    "-2.000049, 0, -2:0",
    "0.0123456, 98765.4, 0.01235:98770",
    "1000000.12346, 1000000.5, 1000000.1235:1000000.5",
    "0, 0, :",
    "NaN, 1, :"
  })
  void theEndsKeepTheDigitsThatCanBeSeen(double lower, double upper, String expected) {
    assertThat(ends(new FakePlot(mass, true, lower, upper))).isEqualTo(expected);
  }

  private String ends(FakePlot... plots) {
    JPanel page = new JPanel();
    Stream.of(plots).forEach(page::add);
    JPanel window = new JPanel();
    window.add(page);
    ShownRange range = PlotZoom.of(mass, window);
    return range.from + ":" + range.to;
  }

  private static IHistogram histogram(String name) {
    return Binfit.toAida(name, Histogram.of(Axis.uniform(2, 0, 2), 1, 2));
  }

  private record Source(IHistogram held) implements DataSource {}

  /** A plot that is its own x axis. It also holds a function, which has no AIDA data behind it. */
  @SuppressWarnings("serial")
  private static final class FakePlot extends JASHist implements JASHistAxis {
    private final IHistogram data;
    private final boolean showing;
    private final double min;
    private final double max;
    boolean automatic;

    FakePlot(IHistogram data, boolean showing, double min, double max) {
      this.data = data;
      this.showing = showing;
      this.min = min;
      this.max = max;
    }

    @Override
    public Enumeration<?> getDataSources() {
      return Collections.enumeration(List.of(entry(new DataSource() {}), entry(new Source(data))));
    }

    @Override
    public boolean isShowing() {
      return showing;
    }

    @Override
    public JASHistAxis getXAxis() {
      return this;
    }

    @Override
    public int getAxisType() {
      return 1;
    }

    @Override
    public boolean getRangeAutomatic() {
      return automatic;
    }

    @Override
    public double getMin() {
      return min;
    }

    @Override
    public double getMax() {
      return max;
    }

    private static JASHistData entry(DataSource source) {
      return new JASHistData() {
        @Override
        public DataSource getDataSource() {
          return source;
        }
      };
    }
  }
}
