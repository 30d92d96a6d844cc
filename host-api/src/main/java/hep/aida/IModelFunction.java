package hep.aida;

/** A function that can be normalised over a range. */
public interface IModelFunction extends IFunction {
  void normalize(boolean on);

  boolean isNormalized();

  IRangeSet normalizationRange(int axis);
}
