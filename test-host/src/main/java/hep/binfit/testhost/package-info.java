/**
 * A small stand-in for JAIDA, reached as a real one is, through {@code IAnalysisFactory.create()}.
 * It keeps the habits that binfit must cope with: fit data without empty bins, a clone of each
 * fitted function, and services found on the class path.
 */
package hep.binfit.testhost;
