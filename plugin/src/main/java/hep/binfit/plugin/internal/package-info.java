/** What the JAS3 plugin's dialogs and menus compute and say, without Swing and without JAS3. */
package hep.binfit.plugin.internal;
