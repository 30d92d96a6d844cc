/** The mixture's global maximum at each scanned value. */
package hep.binfit.stats.internal.scan;
