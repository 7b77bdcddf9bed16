package org.pitchline.core.selection;

import org.pitchline.core.part.PartKind;

/** The slots of a drive, in the order in which they are chosen. */
enum Stage {
  /** The rack, ring or unit. */
  TRACK,
  GEARBOX,
  MOTOR;

  static Stage of(PartKind kind) {
    return kind == PartKind.GEARBOX ? GEARBOX : kind == PartKind.MOTOR ? MOTOR : TRACK;
  }
}
