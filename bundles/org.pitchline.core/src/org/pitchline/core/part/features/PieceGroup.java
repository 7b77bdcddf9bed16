package org.pitchline.core.part.features;

/** One entry of a {@code pieces} list: so many pieces of a length or an angle. */
public record PieceGroup(int count, double size) {
  /** The most pieces that one axis may have. */
  public static final int LIMIT = 10_000;
}
