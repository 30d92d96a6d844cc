package hep.aida;

/** One measurement for each coordinate. */
public interface IDataPoint {
  IMeasurement coordinate(int index);
}
