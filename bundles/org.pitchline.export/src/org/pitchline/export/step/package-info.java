/** An assembly of solids as a STEP file: ISO 10303-21 text, under the schema of AP214. */
package org.pitchline.export.step;
