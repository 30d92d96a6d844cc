package hep.aida;

/** Markers' style. */
public interface IMarkerStyle extends IBaseStyle {}
