/**
 * The command line. It only translates: options to the library's calls, and results to text or
 * JSON.
 */
package hep.binfit.cli;
