package org.pitchline.core.arrangement;

import java.util.OptionalInt;
import org.pitchline.core.quantity.Measure;

/** A piece of a rack or a ring. */
public sealed interface Piece permits BarPiece, ArcPiece {
  /** Returns the order code of what is bought for it. */
  String code();

  /** Returns its length in mm or its angle in degrees. */
  Measure size();

  /** Returns its teeth, where the pitch is known. */
  OptionalInt teeth();

  /** Tells whether it is a cut rack or a short (K2) segment, and so belongs at the end. */
  boolean cut();
}
