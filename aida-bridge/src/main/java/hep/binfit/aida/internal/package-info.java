/** The services that a host finds on the class path. They are public only for the host's sake. */
package hep.binfit.aida.internal;
