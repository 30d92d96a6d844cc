package hep.aida;

/** Keys and values attached to an object. */
public interface IAnnotation {
  boolean hasKey(String key);

  String value(String key);

  void addItem(String key, String value);
}
