/**
 * binfit behind the AIDA interfaces. With the jar on the class path, {@code
 * createFitter("bakercousins")} is all that a script needs; {@link hep.binfit.aida.Binfit} has what
 * AIDA has no call for.
 */
package hep.binfit.aida;
