package hep.aida;

/** The mean of a value in bins. */
public interface IProfile extends IBaseHistogram {}
