package org.pitchline.dsl.ide.editing;

/**
 * Something that has a place both in the text and in the drawing.
 *
 * @param piece the index of the piece from 0, if it is one; otherwise 0
 */
public record DrawingTarget(String axis, Kind kind, int piece) {
  /** The things that can be selected. */
  public enum Kind {
    AXIS,
    /** The rack, ring or unit. */
    TRACK,
    PIECE,
    PINION,
    STROKE
  }
}
