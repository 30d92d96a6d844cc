/**
 * The command line. A command is one subclass of {@code Subcommand} and one line in {@code
 * Commands}. It only translates: options to the library's calls, and results to text or JSON.
 */
package hep.binfit.cli;
