/** The class that users of JAIDA extend for a function of their own. */
package hep.aida.ref.function;
