package hep.binfit.plugin;

import hep.binfit.plugin.internal.Finding;
import hep.binfit.plugin.internal.Job;
import hep.binfit.stats.BadInputException;
import java.awt.BorderLayout;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import org.freehep.application.studio.Studio;
import org.jspecify.annotations.Nullable;

/** A form, its result and its plot. It does not block JAS3, and its work can be cancelled. */
final class AnalysisDialog {
  private final JDialog window;
  private final ResultPanel result = new ResultPanel();
  private final PlotControls plot = new PlotControls();
  private final JButton run;
  private final JButton stop = new JButton("Close");
  private final JButton copy = new JButton("Copy result");
  private final JProgressBar progress = new JProgressBar();
  private @Nullable Job job;
  private String printed = "";

  AnalysisDialog(Studio app, String title, String verb, Form form) {
    window = Widgets.window(app, title);
    run = new JButton(verb);
    JPanel left = new JPanel(new BorderLayout(0, 8));
    left.add(form.panel, BorderLayout.NORTH);
    left.add(result.panel, BorderLayout.CENTER);
    JPanel content = new JPanel(new BorderLayout(8, 8));
    content.setBorder(Widgets.padding());
    content.add(left, BorderLayout.WEST);
    content.add(plot.panel, BorderLayout.CENTER);
    content.add(buttons(), BorderLayout.SOUTH);
    window.setContentPane(content);
    window.getRootPane().setDefaultButton(run);
    Widgets.onEscape(window, stop::doClick);
    stop.addActionListener(event -> cancelOrClose());
    copy.addActionListener(
        event ->
            Toolkit.getDefaultToolkit()
                .getSystemClipboard()
                .setContents(new StringSelection(printed), null));
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            cancel();
          }
        });
    result.say("Press " + verb + " for the result and its plot.");
    setBusy(null);
  }

  /** Shows the dialog. Each press of its button reads the form, and does the work returned. */
  void open(Supplier<Callable<Finding>> form) {
    run.addActionListener(event -> start(form));
    Widgets.show(window);
  }

  private void start(Supplier<Callable<Finding>> form) {
    printed = "";
    result.say("Working...");
    plot.show(null);
    try {
      setBusy(Job.start(form.get(), SwingUtilities::invokeLater, this::show, this::fail));
    } catch (BadInputException e) {
      fail(Job.message(e));
    }
  }

  private void show(Finding finding) {
    printed = finding.report.text;
    setBusy(null);
    result.show(finding.report);
    plot.show(finding);
  }

  private void fail(String message) {
    setBusy(null);
    result.fail(message);
  }

  private void cancelOrClose() {
    if (job == null) {
      window.dispose();
    } else {
      cancel();
      result.say("Cancelled.");
    }
  }

  private void cancel() {
    if (job != null) {
      job.cancel();
      setBusy(null);
    }
  }

  private void setBusy(@Nullable Job running) {
    job = running;
    run.setEnabled(running == null);
    copy.setEnabled(!printed.isEmpty());
    stop.setText(running == null ? "Close" : "Cancel");
    progress.setIndeterminate(running != null);
    progress.setVisible(running != null);
  }

  private Box buttons() {
    Box buttons = Box.createHorizontalBox();
    for (JComponent part : Arrays.asList(run, stop, copy, progress)) {
      buttons.add(part);
      buttons.add(Box.createHorizontalStrut(8));
    }
    buttons.add(Box.createHorizontalGlue());
    buttons.add(plot.log);
    buttons.add(Box.createHorizontalStrut(8));
    buttons.add(plot.save);
    return buttons;
  }
}
