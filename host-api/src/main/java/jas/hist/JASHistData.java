package jas.hist;

/** One object in a plot. */
public abstract class JASHistData {
  public abstract DataSource getDataSource();
}
