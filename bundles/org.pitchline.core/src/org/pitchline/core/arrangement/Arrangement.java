package org.pitchline.core.arrangement;

import java.util.List;

/** Where the parts of a sized design lie. Lengths are in metres and angles in radians. */
public sealed interface Arrangement permits RackLine, RingLine, MeshPair, DialTable {
  /** Returns the pieces of one drive, in order. */
  default List<? extends Piece> pieces() {
    return List.of();
  }
}
