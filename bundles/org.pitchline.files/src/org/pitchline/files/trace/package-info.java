/**
 * Reads recorded motion profiles, in the form of IDTA 02021 and as drives and spreadsheets save
 * them.
 */
package org.pitchline.files.trace;
