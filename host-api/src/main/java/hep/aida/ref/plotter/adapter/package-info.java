/** AIDA objects in JAS3's plots: the signatures that binfit uses. */
package hep.aida.ref.plotter.adapter;
