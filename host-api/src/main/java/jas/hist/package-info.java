/** JAS3's plots and their fitters: the signatures that binfit uses. */
package jas.hist;
