package hep.binfit.stats.data;

/** A {@link Histogram}, an {@link Efficiency}, {@link Points} or a {@link Sample}. */
public interface Data {
  /** Returns the number of coordinates: 1, 2 or 3. */
  int dimension();

  /** Returns the titles. */
  Titles titles();

  /** Returns the same data under other titles. */
  Data withTitles(Titles titles);
}
