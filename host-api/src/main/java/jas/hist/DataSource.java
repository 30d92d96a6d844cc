package jas.hist;

/** What supplies a plot with an object's numbers. */
public interface DataSource {}
