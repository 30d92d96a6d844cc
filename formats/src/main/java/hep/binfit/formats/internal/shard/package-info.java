/** The files that hold one part of a run of toys, and the checks made before they are merged. */
package hep.binfit.formats.internal.shard;
