/**
 * The studies of the four papers that binfit implements, rerun on simulated data. The script {@code
 * samples/validate} starts them.
 */
package hep.binfit.samples.papers;
