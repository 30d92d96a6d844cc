package hep.aida;

/** An object that a tree can hold. */
public interface IManagedObject {
  String name();
}
