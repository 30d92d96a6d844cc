package hep.binfit.testhost;

import hep.aida.IAnnotation;
import hep.aida.IManagedObject;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What all objects of a tree share. */
public abstract class Named implements IManagedObject, IAnnotation {
  private final String name;
  private final Map<String, String> items = new HashMap<>();
  private String title;

  Named(String path, String title) {
    this.name = path.substring(path.lastIndexOf('/') + 1);
    this.title = title;
  }

  @Override
  public String name() {
    return name;
  }

  public String title() {
    return title;
  }

  public void setTitle(String title) {
    this.title = title;
  }

  public IAnnotation annotation() {
    return this;
  }

  @Override
  public boolean hasKey(String key) {
    return items.containsKey(key);
  }

  @Override
  public String value(String key) {
    return Objects.requireNonNull(items.get(key), key);
  }

  @Override
  public void addItem(String key, String value) {
    items.put(key, value);
  }
}
