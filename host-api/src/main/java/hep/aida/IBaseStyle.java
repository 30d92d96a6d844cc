package hep.aida;

/** Named settings for a part of a plot. */
public interface IBaseStyle {
  boolean setParameter(String name, String value);
}
