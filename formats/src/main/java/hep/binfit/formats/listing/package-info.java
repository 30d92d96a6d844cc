/** What a file holds: its objects, their kinds, and the columns of its trees. */
package hep.binfit.formats.listing;
