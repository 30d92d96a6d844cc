package jas.hist;

/** A choice of fitter. */
public interface FitterFactory {
  Fitter createFitter();

  String getFitterName();
}
