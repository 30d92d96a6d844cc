/** Shared by the readers and writers. Not part of the API: it may change in any release. */
package hep.binfit.formats.internal;
