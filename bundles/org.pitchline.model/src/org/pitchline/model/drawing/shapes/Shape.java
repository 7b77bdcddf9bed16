package org.pitchline.model.drawing.shapes;

import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Pen;

/** A solid thing in a drawing, which the user can point at. */
public interface Shape {
  /** What a shape is to the axis. */
  enum Role {
    /** One of the pieces of a track, which come first among the shapes and in their own order. */
    PIECE,
    /** The pinion; on a track, at the start of the stroke. */
    PINION,
    /** The pinion at the end of the stroke. */
    STROKE_END,
    /** The rack of a mesh, or the table of an indexer. */
    BODY
  }

  /**
   * The label of a piece counts as the piece, up to this many times the distance of a near miss.
   */
  int LABEL_REACH = 4;

  Role role();

  /** Returns a box around it, in millimetres. */
  Box bounds();

  /** Returns whether a point lies on it, or within a distance of it. */
  boolean isNear(Point point, double distance);

  /** Returns a line or two about it, for a tool tip. */
  String description();

  /** Draws it, without any text. */
  void draw(Pen pen);
}
