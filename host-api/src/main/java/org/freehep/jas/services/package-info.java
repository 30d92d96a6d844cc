/** The services that a JAS3 plugin may add: the signatures that binfit uses. */
package org.freehep.jas.services;
