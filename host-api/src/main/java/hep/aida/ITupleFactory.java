package hep.aida;

/** Makes tuples. */
public interface ITupleFactory {
  ITuple create(String path, String title, String columns);

  IEvaluator createEvaluator(String expression);
}
