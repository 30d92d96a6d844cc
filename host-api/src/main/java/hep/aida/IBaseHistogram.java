package hep.aida;

/** A histogram, a profile or a cloud. */
public interface IBaseHistogram {
  String title();

  IAnnotation annotation();

  int dimension();

  int entries();
}
