package hep.aida;

/** A profile with one axis. */
public interface IProfile1D extends IProfile {
  void fill(double x, double value);

  int binEntries(int x);

  double binHeight(int x);

  double binError(int x);

  double binRms(int x);

  IAxis axis();
}
