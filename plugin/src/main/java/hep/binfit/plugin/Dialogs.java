package hep.binfit.plugin;

import hep.aida.IDataPointSet;
import hep.aida.IHistogram;
import hep.binfit.plugin.internal.AidaObjects;
import hep.binfit.plugin.internal.Analyses;
import hep.binfit.plugin.internal.ParameterEntry;
import hep.binfit.stats.data.XErrors;
import hep.binfit.stats.fit.FitMethod;
import hep.binfit.stats.fit.PValueMethod;
import hep.binfit.stats.gof.ComparisonStatistic;
import hep.binfit.stats.gof.GofStatistic;
import java.awt.Window;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JScrollPane;
import org.freehep.application.studio.Studio;
import org.jspecify.annotations.Nullable;

/** The fields of the three dialogs. Each reads them on the Swing thread, and returns the work. */
final class Dialogs {
  private static final String A_MODEL = "a model";

  private Dialogs() {}

  static void fit(Studio app, Object data, Map<String, IHistogram> others) {
    ModelFields model = new ModelFields(true).suiting(data);
    JComboBox<FitMethod> method = new JComboBox<>(FitMethod.values());
    if (others.isEmpty()) {
      method.removeItem(FitMethod.BARLOW_BEESTON);
      method.removeItem(FitMethod.DA);
    }
    method.setToolTipText(
        "auto chooses by the data: bakercousins for bins, or quasi where weights gain by it;"
            + " barlowbeeston for simulated templates, neyman for points, unbinned for events");
    JComboBox<String> pValue =
        autoOr(
            PValueMethod.values(), "auto is calibrated for a likelihood of bins, otherwise chi2");
    Form form = new Form();
    form.row("Model", model.text);
    JList<String> templates = new JList<>(others.keySet().toArray(new String[0]));
    templates.setVisibleRowCount(Math.min(3, others.size()));
    templates.setToolTipText(
        "Each selected histogram is added to the model, which may then be empty. Ctrl-click selects several, or none.");
    if (!others.isEmpty()) {
      form.row("Templates", new JScrollPane(templates));
    }
    form.row("Method", method);
    JComboBox<String> xErrors =
        autoOr(
            XErrors.values(), "auto takes them as bins if they tile the axis, otherwise as errors");
    if (data instanceof IDataPointSet) {
      form.row("Errors in x", xErrors);
    }
    form.row("p-value", pValue);
    Supplier<Analyses> range = form.range(PlotZoom.of(data, Window.getWindows()));
    form.wide(model.table);
    new AnalysisDialog(app, "Fit " + AidaObjects.nameOf(data), "Fit", form)
        .open(
            () -> {
              Analyses analyses =
                  range
                      .get()
                      .choosing("pValue", selected(pValue))
                      .choosing("xErrors", selected(xErrors));
              List<IHistogram> added =
                  templates.getSelectedValuesList().stream()
                      .map(others::get)
                      .collect(Collectors.toList());
              FitMethod chosen = method.getItemAt(method.getSelectedIndex());
              String text = model.model();
              List<ParameterEntry> entries = model.entries();
              return () -> analyses.fit(data, chosen, text, entries, added);
            });
  }

  static void test(Studio app, IHistogram data, Map<String, IHistogram> others) {
    JComboBox<String> against =
        Widgets.choice(Stream.concat(Stream.of(A_MODEL), others.keySet().stream()));
    against.setToolTipText(
        "A histogram chosen here is taken as exact. If it has errors of its own, use Compare with.");
    ModelFields model = new ModelFields(false).suiting(data);
    against.addActionListener(event -> model.setEnabled(against.getSelectedIndex() == 0));
    JComboBox<String> test =
        autoOr(
            GofStatistic.values(),
            "auto is calibrated; allbins with merged bins, leastsquares for measured values");
    JCheckBox merge = mergeBox();
    Form form = new Form();
    form.row("Against", against);
    form.row("Model", model.text);
    form.row("Test", test);
    Supplier<Analyses> range = form.range(PlotZoom.of(data, Window.getWindows()));
    form.row("", merge);
    form.wide(model.table);
    new AnalysisDialog(app, "Goodness of fit of " + AidaObjects.nameOf(data), "Test", form)
        .open(
            () -> {
              Analyses analyses = range.get();
              IHistogram expected = others.get(selected(against));
              String name = selected(test);
              boolean merged = merge.isSelected();
              String text = model.model();
              List<ParameterEntry> entries = model.entries();
              return () ->
                  expected == null
                      ? analyses.test(data, name, merged, text, entries)
                      : analyses.test(data, name, merged, expected);
            });
  }

  static void compare(
      Studio app, IHistogram data, Map<String, IHistogram> others, @Nullable Object preferred) {
    String title = "Compare " + AidaObjects.nameOf(data);
    if (others.isEmpty()) {
      Widgets.notice(
          app, title, "No other histogram in the tree has the same bins. Open or make one first.");
      return;
    }
    JComboBox<String> with = Widgets.choice(others.keySet().stream());
    others.keySet().stream()
        .filter(path -> Objects.equals(others.get(path), preferred))
        .forEach(with::setSelectedItem);
    JComboBox<String> test =
        autoOr(
            ComparisonStatistic.values(),
            "auto is calibrated; chi2, as in ROOT, with merged bins or for measured values");
    JCheckBox totals = new JCheckBox("Compare the totals too, not only the shapes");
    JCheckBox merge = mergeBox();
    Form form = new Form();
    form.row("With", with);
    form.row("Test", test);
    Supplier<Analyses> range = form.range(PlotZoom.of(data, Window.getWindows()));
    form.row("", totals);
    form.row("", merge);
    new AnalysisDialog(app, title, "Compare", form)
        .open(
            () -> {
              Analyses analyses = range.get().choosing("test", selected(test));
              IHistogram other = Objects.requireNonNull(others.get(selected(with)));
              boolean normalized = totals.isSelected();
              boolean merged = merge.isSelected();
              return () -> analyses.compare(data, other, normalized, merged);
            });
  }

  private static JComboBox<String> autoOr(Object[] named, String tip) {
    JComboBox<String> choice =
        Widgets.choice(
            Stream.concat(Stream.of(Analyses.AUTOMATIC), Stream.of(named).map(String::valueOf)));
    choice.setToolTipText(tip);
    return choice;
  }

  private static JCheckBox mergeBox() {
    return new JCheckBox("Merge bins that have too few entries");
  }

  private static String selected(JComboBox<String> choice) {
    return choice.getItemAt(choice.getSelectedIndex());
  }
}
