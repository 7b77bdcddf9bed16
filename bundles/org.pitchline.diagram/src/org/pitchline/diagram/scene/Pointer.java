package org.pitchline.diagram.scene;

import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.pitchline.core.geometry.Point;

/**
 * Takes the mouse's pixels to those of the paper. They differ where Draw2d scales its layers to a
 * high-resolution screen, as it does on Windows.
 *
 * @param paper a figure in the layers that hold the drawing
 */
public record Pointer(IFigure paper) {
  /** Returns where a point of the control lies on the paper. */
  public Point at(int x, int y) {
    var point = new org.eclipse.draw2d.geometry.Point(x, y);
    paper.translateToRelative(point);
    return new Point(point.x, point.y);
  }

  /** Returns how far a move of the mouse goes on the paper. */
  public Point moved(int across, int down) {
    var move = new Dimension(across, down);
    paper.translateToRelative(move);
    return new Point(move.width, move.height);
  }
}
