package jas.hist;

/** Plotted data, as a fitter gets them. */
public interface XYDataSource {}
