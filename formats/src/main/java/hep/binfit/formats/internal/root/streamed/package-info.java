/**
 * Objects decoded from a ROOT file's own streamer records, whatever their class versions.
 *
 * <p>Decoding is lazy. An object that states its length is stepped over until one of its members is
 * asked for, so an unknown class inside a known one, such as a fitted function, costs nothing.
 */
package hep.binfit.formats.internal.root.streamed;
