/** The pieces and pinions of a drawing, and the geometry that places them. */
package org.pitchline.model.drawing.shapes;
