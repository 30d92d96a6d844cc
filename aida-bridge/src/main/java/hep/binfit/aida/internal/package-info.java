/**
 * The services that a host finds on the class path, the hook, and what they share with the fitters:
 * option strings and the log.
 */
package hep.binfit.aida.internal;
