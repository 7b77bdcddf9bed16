/**
 * The one drawing of a layout, which the screen, SVG, DXF and the report all show.
 *
 * <p>A {@link org.pitchline.model.drawing.Drawing} has shapes in <em>millimetres</em>, with y up. A
 * {@link org.pitchline.model.drawing.paper.View} maps them to <em>paper</em>, in pixels with y
 * down, where text and dimensions keep their size at any zoom. A {@link
 * org.pitchline.model.drawing.paper.Pen} leaves out what is off the paper or too small to see, and
 * hands the rest to a {@link org.pitchline.model.drawing.paper.Surface}, of which each medium has
 * its own. A {@link org.pitchline.model.drawing.sheet.DrawingSheet} sets a heading and enlarged
 * details around the overall view.
 */
package org.pitchline.model.drawing;
