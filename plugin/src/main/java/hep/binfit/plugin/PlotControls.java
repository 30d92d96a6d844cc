package hep.binfit.plugin;

import hep.binfit.plots.internal.figure.Figure;
import hep.binfit.plots.internal.page.PlotFile;
import hep.binfit.plugin.internal.Finding;
import hep.binfit.plugin.internal.Job;
import java.io.File;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;

/** A dialog's plot, with the choice of its scale and the button that saves it. */
final class PlotControls {
  final PlotPanel panel = new PlotPanel();
  final JCheckBox log = new JCheckBox("Log scale");
  final JButton save = new JButton("Save plot...");
  private @Nullable Finding finding;
  private File lastFile = new File("plot.png").getAbsoluteFile();

  PlotControls() {
    log.addActionListener(event -> show(finding));
    save.addActionListener(event -> save());
    show(null);
  }

  /** Shows the plot of a finding, or nothing. */
  void show(@Nullable Finding latest) {
    finding = latest;
    save.setEnabled(latest != null);
    try {
      panel.draw(figure());
    } catch (RuntimeException | LinkageError e) {
      show(null);
      Widgets.notice(panel, "There is no plot", Job.message(e));
    }
  }

  private @Nullable Figure figure() {
    return finding == null ? null : log.isSelected() ? finding.logFigure : finding.figure;
  }

  private void save() {
    Figure figure = figure();
    JFileChooser chooser = new JFileChooser();
    chooser.setDialogTitle("Save the plot as .png, .svg or .pdf");
    chooser.setSelectedFile(lastFile);
    if (figure == null || chooser.showSaveDialog(panel) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    lastFile = chooser.getSelectedFile();
    boolean replace = lastFile.isFile();
    try {
      if (!replace || mayReplace()) {
        PlotFile.of(lastFile.toPath(), replace).write(figure);
      }
    } catch (RuntimeException e) {
      Widgets.notice(panel, "The plot is not saved", Job.message(e));
    }
  }

  private boolean mayReplace() {
    String question = "Replace " + lastFile.getName() + "?";
    return JOptionPane.showConfirmDialog(panel, question, "Save plot", JOptionPane.YES_NO_OPTION)
        == JOptionPane.YES_OPTION;
  }
}
