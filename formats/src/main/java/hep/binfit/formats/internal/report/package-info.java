/** Results as strict JSON: what the command line prints with {@code --json}. */
package hep.binfit.formats.internal.report;
