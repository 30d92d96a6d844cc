package hep.binfit.plugin;

import hep.aida.IBaseHistogram;
import hep.binfit.plugin.internal.ParameterEntry;
import hep.binfit.stats.BadInputException;
import hep.binfit.stats.model.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.table.AbstractTableModel;
import javax.swing.text.JTextComponent;

/** A model's text, and a table of its parameters that follows the typing. */
final class ModelFields {
  private static final String[] COLUMNS = {
    "Parameter", "Start or fixed value", "Fix", "Min", "Max"
  };
  private static final int FIX = 2;

  final JComboBox<String> text =
      Widgets.choice(
          Stream.of(
              "g",
              "g+p0",
              "g+p1",
              "g+e",
              "e",
              "p1",
              "bw+e",
              "voigt+e",
              "crystalball+p1",
              "landau",
              "conv(landau,g)",
              "ns*pdf(g)+nb*pdf(e)",
              "gaus(0)+pol1(3)",
              "n*exp(-x/tau)+c"));
  final JScrollPane table;
  private final JTextComponent editor;
  private final JTable grid;
  private final Rows rows;

  ModelFields(boolean withLimits) {
    text.setEditable(true);
    text.setToolTipText(
        "<html><p width=400>A formula in x, also as ROOT writes it, or sums and products of shapes. "
            + "In n*pdf(g), n is a yield; conv(bw,g) folds two shapes. The shapes: "
            + String.join(", ", Model.shapeNames()));
    editor = (JTextComponent) text.getEditor().getEditorComponent();
    rows = new Rows(withLimits ? COLUMNS.length : FIX + 1);
    grid = Widgets.table(rows);
    grid.getColumnModel().getColumn(FIX).setMaxWidth(40);
    grid.getColumnModel().getColumn(0).setPreferredWidth(110);
    grid.getColumnModel().getColumn(1).setPreferredWidth(160);
    table = Widgets.scrolled(grid, 6);
    editor.getDocument().addUndoableEditListener(event -> follow());
    follow();
  }

  /** Starts a map with a model of both axes; the others are constant along y. */
  ModelFields suiting(Object data) {
    if (data instanceof IBaseHistogram && ((IBaseHistogram) data).dimension() == 2) {
      text.insertItemAt("g2+p0", 0);
      text.insertItemAt("g2", 0);
      text.setSelectedIndex(0);
    }
    return this;
  }

  String model() {
    return editor.getText().trim();
  }

  List<ParameterEntry> entries() {
    finishEditing();
    return new ArrayList<>(rows.shown);
  }

  void setEnabled(boolean enabled) {
    text.setEnabled(enabled);
    grid.setEnabled(enabled);
    rows.show(Collections.emptyList());
    follow();
  }

  private void follow() {
    finishEditing();
    try {
      if (text.isEnabled()) {
        rows.show(ParameterEntry.of(model(), rows.typed));
      }
    } catch (BadInputException e) {
      // Half-typed text is no mistake yet; the dialog's button reports it.
      rows.show(Collections.emptyList());
    }
  }

  private void finishEditing() {
    if (grid.isEditing()) {
      grid.getCellEditor().stopCellEditing();
    }
  }

  private static final class Rows extends AbstractTableModel {
    private static final long serialVersionUID = 1L;

    /** The latest entry for every name that was ever edited. */
    private final transient List<ParameterEntry> typed = new ArrayList<>();

    private final transient List<ParameterEntry> shown = new ArrayList<>();
    private final int columns;

    Rows(int columns) {
      this.columns = columns;
    }

    void show(List<ParameterEntry> entries) {
      shown.clear();
      shown.addAll(entries);
      fireTableDataChanged();
    }

    @Override
    public int getRowCount() {
      return shown.size();
    }

    @Override
    public int getColumnCount() {
      return columns;
    }

    @Override
    public String getColumnName(int column) {
      return COLUMNS[column];
    }

    @Override
    public Class<?> getColumnClass(int column) {
      return column == FIX ? Boolean.class : String.class;
    }

    @Override
    public boolean isCellEditable(int row, int column) {
      return column > 0;
    }

    @Override
    public Object getValueAt(int row, int column) {
      return cells(row)[column];
    }

    @Override
    public void setValueAt(Object value, int row, int column) {
      Object[] cells = cells(row);
      cells[column] = value;
      ParameterEntry entry =
          new ParameterEntry(
              (String) cells[0],
              (String) cells[1],
              (Boolean) cells[FIX],
              (String) cells[3],
              (String) cells[4]);
      typed.removeIf(earlier -> earlier.name.equals(entry.name));
      typed.add(entry);
      shown.set(row, entry);
      fireTableRowsUpdated(row, row);
    }

    private Object[] cells(int row) {
      ParameterEntry entry = shown.get(row);
      return new Object[] {entry.name, entry.value, entry.fixed, entry.lower, entry.upper};
    }
  }
}
