package hep.aida;

/** An axis's style. */
public interface IAxisStyle extends IBaseStyle {}
