package hep.aida.ext;

/** A host's minimiser. */
public interface IOptimizer {}
