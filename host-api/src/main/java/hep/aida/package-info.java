/**
 * The AIDA signatures that binfit compiles against, never shipped. A type that binfit implements is
 * complete; the others hold only what binfit and its tests call.
 */
package hep.aida;
