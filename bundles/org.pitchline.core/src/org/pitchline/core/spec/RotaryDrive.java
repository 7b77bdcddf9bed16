package org.pitchline.core.spec;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.Finish;
import org.pitchline.core.part.Grade;

/** What turns the load of a rotary axis. */
public sealed interface RotaryDrive {
  /** The gearbox, or the motor alone. */
  record Direct() implements RotaryDrive {}

  /** A ring and a pinion. A fixed ring stands, and the pinion travels. */
  record ByRing(
      PartSpec part,
      Optional<Grade> grade,
      Optional<Finish> finish,
      boolean fixed,
      List<PieceGroup> pieces)
      implements RotaryDrive {}

  /** A ring unit, in place of ring and gearbox. */
  record ByUnit(PartSpec part, boolean cover) implements RotaryDrive {}
}
