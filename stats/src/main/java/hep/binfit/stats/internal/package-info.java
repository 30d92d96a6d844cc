/** Shared by binfit's modules. Not part of the API: it may change in any release. */
package hep.binfit.stats.internal;
