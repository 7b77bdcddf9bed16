/**
 * The layout as an assembly of solids, whatever the file format.
 *
 * <p>x and y are those of the drawings. z points at their viewer, and the teeth of a track reach
 * from z = 0 to its thickness. A feature of unknown size is left out, and a sentence says so.
 */
package org.pitchline.export.solid;
