/** HEPData's CSV and YAML. */
package hep.binfit.formats.internal.hepdata;
