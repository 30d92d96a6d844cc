package hep.aida;

/** Rows of named columns. */
public interface ITuple {
  void fill(int column, double value);

  void addRow();
}
