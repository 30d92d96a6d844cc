/** JAIDA's own fit data. The FreeHEP of 2005 spells this package differently. */
package hep.aida.ref.fitter.fitdata;
