/** Drawings as SVG, in a file of their own or inside the report. */
package org.pitchline.export.svg;
