/**
 * What leaves the tool as a file: the bill of materials, the drawings and the calculation report.
 * The same layout gives the same bytes in any locale, and a user's text stays text in each format.
 */
package org.pitchline.export;
