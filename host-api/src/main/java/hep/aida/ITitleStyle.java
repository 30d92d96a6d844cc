package hep.aida;

/** A title's style. */
public interface ITitleStyle extends IBaseStyle {}
