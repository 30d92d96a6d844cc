/** FreeHEP's plugins: the signatures that binfit uses. */
package org.freehep.application.studio;
