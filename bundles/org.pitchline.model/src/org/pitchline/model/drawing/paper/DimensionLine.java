package org.pitchline.model.drawing.paper;

import org.pitchline.core.geometry.Point;

/**
 * A distance that is written on the drawing. The points are on paper.
 *
 * @param first the point that is measured from
 * @param second the point that is measured to
 * @param start the end of the dimension line that belongs to the first point
 * @param end the end of the dimension line that belongs to the second point
 * @param text what is written on the line
 */
public record DimensionLine(Point first, Point second, Point start, Point end, String text) {}
