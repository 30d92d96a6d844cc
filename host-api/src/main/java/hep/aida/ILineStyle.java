package hep.aida;

/** A line's style. */
public interface ILineStyle extends IBaseStyle {}
