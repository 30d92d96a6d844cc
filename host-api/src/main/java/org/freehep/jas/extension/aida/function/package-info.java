/** JAS3's AIDA functions: the signatures that binfit uses. */
package org.freehep.jas.extension.aida.function;
