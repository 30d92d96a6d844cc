package hep.aida;

/** A statistics box's style. */
public interface IStatisticsBoxStyle extends IBaseStyle {}
