/** FreeHEP's services: the signatures that binfit uses. */
package org.freehep.util;
