/** Groups of options that commands take as picocli mixins, and the parsing of their values. */
package hep.binfit.cli.internal.option;
