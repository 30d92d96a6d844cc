package hep.aida;

/** A list of points with errors. */
public interface IDataPointSet {
  String title();

  IAnnotation annotation();

  int dimension();

  int size();

  IDataPoint point(int index);

  IDataPoint addPoint();
}
