package hep.binfit.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import hep.aida.IAnalysisFactory;
import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.result.FitFigure;
import hep.binfit.plots.internal.result.PlotSettings;
import hep.binfit.stats.data.Axis;
import hep.binfit.stats.data.Histogram;
import hep.binfit.stats.fit.Fitter;
import hep.binfit.stats.model.Model;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.table.DefaultTableModel;
import org.freehep.util.FreeHEPLookup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WidgetsTest {
  private static final String TAGGED = "<html><b>mass";

  @Test
  void aUsersTextIsNeverHtml() {
    assertThat(isHtml(new JLabel(TAGGED))).isTrue();
    JTable table =
        Widgets.table(new DefaultTableModel(new String[][] {{TAGGED}}, new String[] {"a"}));
    assertThat(isHtml(table.prepareRenderer(table.getCellRenderer(0, 0), 0, 0))).isFalse();
    JComboBox<String> choice = Widgets.choice(Stream.of(TAGGED));
    assertThat(
            isHtml(
                choice
                    .getRenderer()
                    .getListCellRendererComponent(new JList<>(), TAGGED, 0, false, false)))
        .isFalse();
  }

  @Test
  void aMapStartsWithAModelOfBothAxes() {
    IAnalysisFactory aida = IAnalysisFactory.create();
    var histograms = aida.createHistogramFactory(aida.createTreeFactory().create());
    ModelFields map =
        new ModelFields(true).suiting(histograms.createHistogram2D("a", "", 2, 0, 1, 2, 0, 1));
    assertThat(map.entries()).map(entry -> entry.name).contains("meanX", "meanY");
    assertThat(
            new ModelFields(true).suiting(histograms.createHistogram1D("b", "", 2, 0, 1)).model())
        .isEqualTo("g");
  }

  @Test
  void theParameterTableFollowsTheModelAndRemembersWhatWasTyped() {
    ModelFields fields = new ModelFields(true);
    JTable grid = (JTable) fields.table.getViewport().getView();
    grid.setValueAt("91", 1, 1);
    fields.text.setSelectedItem("g+");
    assertThat(fields.entries()).isEmpty();
    fields.text.setSelectedItem("g+p0");
    assertThat(fields.entries())
        .extracting(e -> e.name + e.value)
        .containsExactly("amplitude", "mean91", "sigma", "p0");
  }

  @Test
  void aDialogLiesWhollyOnItsScreen() {
    Dimension dialog = new Dimension(1240, 660);
    Rectangle owner = new Rectangle(600, 0, 600, 400);
    Insets bars = new Insets(30, 0, 40, 0);
    assertThat(Widgets.placed(dialog, owner, new Rectangle(1280, 800), bars))
        .isEqualTo(new Rectangle(40, 30, 1240, 660));
    assertThat(Widgets.placed(dialog, owner, new Rectangle(500, 0, 1024, 600), bars))
        .isEqualTo(new Rectangle(500, 30, 1024, 530));
  }

  @ParameterizedTest
  @CsvSource({"760, 580", "500, 700", "1500, 400"})
  void aPlotFillsItsPanelAndIsNotCutOff(int width, int height) {
    Histogram data = Histogram.of(Axis.uniform(3, 0, 3), 2e7, 2e7, 2e7);
    Figure figure =
        FitFigure.of(Fitter.withDefaults().fit(data, Model.parse("p0")), PlotSettings.DEFAULTS);
    PlotPanel panel = new PlotPanel();
    panel.setSize(width, height);
    panel.draw(figure);
    Rectangle ink = ink(panel);
    assertThat(new Rectangle(1, 1, width - 2, height - 2).contains(ink)).isTrue();
    assertThat(Math.max(ink.getWidth() / width, ink.getHeight() / height)).isGreaterThan(0.85);
    panel.draw(null);
    assertThat(ink(panel).isEmpty()).isTrue();
  }

  @Test
  void theFileHandlerIsOfferedAsBinfit() {
    List<Object> added = new ArrayList<>();
    FileOpener opener = new FileOpener();
    opener.register(
        new FreeHEPLookup() {
          @Override
          public void add(Object service, String id) {
            added.addAll(List.of(service, id));
          }
        });
    assertThat(added).containsExactly(opener, "binfit");
  }

  /** Returns the bounds of all that is not white. */
  private static Rectangle ink(JComponent panel) {
    BufferedImage image =
        new BufferedImage(panel.getWidth(), panel.getHeight(), BufferedImage.TYPE_INT_RGB);
    panel.paint(image.createGraphics());
    Rectangle ink = new Rectangle(-1, -1);
    for (int x = 0; x < image.getWidth(); x++) {
      for (int y = 0; y < image.getHeight(); y++) {
        if (image.getRGB(x, y) != Color.WHITE.getRGB()) {
          ink.add(new Rectangle(x, y, 1, 1));
        }
      }
    }
    return ink;
  }

  private static boolean isHtml(Component label) {
    return ((JComponent) label).getClientProperty(BasicHTML.propertyKey) != null;
  }
}
