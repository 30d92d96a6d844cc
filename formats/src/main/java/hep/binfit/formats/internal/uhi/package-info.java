/** UHI JSON. */
package hep.binfit.formats.internal.uhi;
