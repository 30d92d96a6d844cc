package hep.aida;

/** A factory of a kind that AIDA does not name. */
public interface IGenericFactory {}
