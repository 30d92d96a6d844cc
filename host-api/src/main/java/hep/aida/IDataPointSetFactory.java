package hep.aida;

/** Makes point sets. */
public interface IDataPointSetFactory {
  IDataPointSet create(String path, String title, int dimension);
}
