package hep.binfit.plugin;

import hep.binfit.plugin.internal.Report;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableModel;

/** A verdict, a table of numbers, and the warnings. */
final class ResultPanel {
  private static final Color NEUTRAL = new Color(0xE4E8EE);
  private static final Color SOUND = new Color(0xD9EFDF);
  private static final Color DOUBTFUL = new Color(0xFFF1C9);
  private static final Color FAILED = new Color(0xF9DAD5);

  final JPanel panel = new JPanel(new BorderLayout(0, 6));
  private final JTextArea verdict = Widgets.text("");
  private final JTextArea warnings = Widgets.text("");
  private final JScrollPane warningsPane = new JScrollPane(warnings);
  private final DefaultTableModel numbers =
      new DefaultTableModel(new String[] {"Quantity", "Result"}, 0);

  ResultPanel() {
    JTable table = Widgets.table(numbers);
    table.setDefaultEditor(Object.class, null);
    verdict.setFont(verdict.getFont().deriveFont(Font.BOLD));
    warnings.setRows(4);
    panel.add(verdict, BorderLayout.NORTH);
    panel.add(Widgets.scrolled(table, 9), BorderLayout.CENTER);
    panel.add(warningsPane, BorderLayout.SOUTH);
    panel.setPreferredSize(new Dimension(440, 330));
  }

  void say(String message) {
    start(message, NEUTRAL);
  }

  void fail(String message) {
    start("Error: " + message, FAILED);
  }

  void show(Report report) {
    boolean sound = report.standing == Report.Standing.SOUND;
    start(
        report.headline,
        sound ? SOUND : report.standing == Report.Standing.FAILED ? FAILED : DOUBTFUL);
    report.rows.forEach((name, value) -> numbers.addRow(new String[] {name, value}));
    warnings.setText(String.join("\n\n", report.warnings));
    warnings.setCaretPosition(0);
    warningsPane.setVisible(!report.warnings.isEmpty());
  }

  /** Clears the last result too, so that no number outlives the settings that gave it. */
  private void start(String message, Color background) {
    verdict.setText(message);
    verdict.setBackground(background);
    numbers.setRowCount(0);
    warningsPane.setVisible(false);
    panel.revalidate();
  }
}
