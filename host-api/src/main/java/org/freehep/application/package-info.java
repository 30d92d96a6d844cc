/** FreeHEP's application frame: the signatures that binfit uses. */
package org.freehep.application;
