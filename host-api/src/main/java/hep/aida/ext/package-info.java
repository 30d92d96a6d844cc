/** The signatures of JAIDA's extension points. */
package hep.aida.ext;
