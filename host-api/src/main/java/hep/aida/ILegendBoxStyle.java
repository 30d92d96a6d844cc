package hep.aida;

/** A legend's style. */
public interface ILegendBoxStyle extends IBaseStyle {}
