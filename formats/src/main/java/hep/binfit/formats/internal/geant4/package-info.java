/** Geant4's CSV histograms. */
package hep.binfit.formats.internal.geant4;
