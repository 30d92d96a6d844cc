package hep.aida;

/** Makes plotters. */
public interface IPlotterFactory {}
