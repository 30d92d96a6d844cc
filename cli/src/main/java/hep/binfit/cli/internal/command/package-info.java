/** The commands. Each is one subclass of {@code Subcommand} and one line in {@code Commands}. */
package hep.binfit.cli.internal.command;
