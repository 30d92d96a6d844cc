/**
 * The container of a ROOT file: its header, directories, keys and compressed blocks. It knows
 * nothing of the classes inside. The layout is that of ROOT's {@code io/doc/TFile}.
 */
package hep.binfit.formats.internal.root.container;
