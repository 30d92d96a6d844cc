/** Examples of binfit's use, and the simulated data that they and the manual read. */
package hep.binfit.samples;
