package jas.hist;

/** A plot's axis. */
public interface JASHistAxis {
  /** The type of an axis of labels. */
  int STRING = 2;

  int getAxisType();

  boolean getRangeAutomatic();

  double getMin();

  double getMax();
}
