package jas.hist;

/** The fitters that plots offer. */
public class FitterRegistry {
  private FitterRegistry() {}

  public static FitterRegistry instance() {
    return new FitterRegistry();
  }

  public void registerFitter(FitterFactory factory) {
    throw new UnsupportedOperationException();
  }

  public FitterFactory getDefaultFitterFactory() {
    throw new UnsupportedOperationException();
  }

  public void setDefaultFitterFactory(FitterFactory factory) {
    throw new UnsupportedOperationException();
  }
}
