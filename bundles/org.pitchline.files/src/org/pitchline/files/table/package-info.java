/**
 * Reads tables as drives and spreadsheets save them: in any encoding, with any separator, decimal
 * commas, and units in the headings.
 */
package org.pitchline.files.table;
