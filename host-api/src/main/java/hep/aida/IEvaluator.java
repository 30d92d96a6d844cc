package hep.aida;

/** An expression of a tuple's columns. */
public interface IEvaluator {}
