package hep.binfit.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import hep.binfit.plugin.internal.Words;
import java.awt.Component;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.table.DefaultTableModel;
import org.junit.jupiter.api.Test;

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
    assertThat(isHtml(new JLabel(Words.plain(TAGGED)))).isFalse();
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

  private static boolean isHtml(Component label) {
    return ((JComponent) label).getClientProperty(BasicHTML.propertyKey) != null;
  }
}
