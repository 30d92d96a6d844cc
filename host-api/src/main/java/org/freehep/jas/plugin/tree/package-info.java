/** JAS3's tree panel: the signatures that binfit uses. */
package org.freehep.jas.plugin.tree;
