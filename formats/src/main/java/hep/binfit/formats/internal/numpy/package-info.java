/** NumPy's arrays, alone (.npy) or in a zip archive (.npz). Nothing is ever unpickled. */
package hep.binfit.formats.internal.numpy;
