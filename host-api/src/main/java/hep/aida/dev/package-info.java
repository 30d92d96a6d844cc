/** The signatures of AIDA's interfaces for implementers. */
package hep.aida.dev;
