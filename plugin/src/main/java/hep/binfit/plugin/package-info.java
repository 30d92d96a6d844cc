/** The JAS3 plugin: its entry point, menus and dialogs. Scripts need nothing from here. */
package hep.binfit.plugin;
