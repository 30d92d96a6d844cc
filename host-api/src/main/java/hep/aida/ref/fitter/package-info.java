/** JAIDA's own fitter and result, to which programs cast. */
package hep.aida.ref.fitter;
