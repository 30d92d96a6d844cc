/** Lines of text: their markup, and their outlines in a font. */
package hep.binfit.plots.internal.text;
