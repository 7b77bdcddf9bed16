/** The Draw2d figures, which paint the drawing that the exports share. */
package org.pitchline.diagram.figures;
