package hep.binfit.plugin;

import hep.binfit.plugin.internal.Analyses;
import hep.binfit.plugin.internal.ShownRange;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Arrays;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;

/** Labelled fields, one below the other. */
final class Form {
  final JPanel panel = new JPanel(new GridBagLayout());
  private int rows;

  void row(String label, JComponent field) {
    JLabel name = new JLabel(label);
    name.setLabelFor(field);
    GridBagConstraints left = place(0);
    left.insets.right = 10;
    panel.add(name, left);
    GridBagConstraints right = place(1);
    right.weightx = 1;
    panel.add(field, right);
    rows++;
  }

  void wide(JComponent component) {
    GridBagConstraints both = place(0);
    both.gridwidth = 2;
    panel.add(component, both);
    rows++;
  }

  /** Adds the two ends of a range, and returns what reads them. */
  Supplier<Analyses> range(ShownRange start) {
    JTextField from = new JTextField(start.from, 8);
    JTextField to = new JTextField(start.to, 8);
    Box ends = Box.createHorizontalBox();
    for (JTextField end : Arrays.asList(from, to)) {
      end.setToolTipText("Empty for the end of the axis");
    }
    ends.add(from);
    ends.add(new JLabel("  to  "));
    ends.add(to);
    row("x from", ends);
    return () -> Analyses.within(from.getText(), to.getText());
  }

  private GridBagConstraints place(int column) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = column;
    place.gridy = rows;
    place.fill = GridBagConstraints.HORIZONTAL;
    place.insets = new Insets(0, 0, 6, 0);
    return place;
  }
}
