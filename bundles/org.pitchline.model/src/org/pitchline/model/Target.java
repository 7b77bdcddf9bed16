package org.pitchline.model;

/**
 * Something that can be selected both in the drawing and in the text.
 *
 * @param axis the name of the axis that it belongs to
 * @param kind what it is
 * @param piece the index of the piece from 0, if it is one; otherwise 0
 */
public record Target(String axis, Kind kind, int piece) {
  /** The things in a drawing that have a place in the text. */
  public enum Kind {
    /** The axis as a whole: nothing in particular. */
    AXIS,
    /** The rack, ring or unit, with all its pieces. */
    TRACK,
    /** One piece of the rack or ring. */
    PIECE,
    /** The pinion, drawn at the start of the stroke. */
    PINION,
    /** The stroke, drawn as the pinion at its end. */
    STROKE
  }

  /** Returns a target that is not a single piece. */
  public static Target of(String axis, Kind kind) {
    return new Target(axis, kind, 0);
  }

  /** Returns the piece with this index, counted from 0. */
  public static Target piece(String axis, int index) {
    return new Target(axis, Kind.PIECE, index);
  }
}
