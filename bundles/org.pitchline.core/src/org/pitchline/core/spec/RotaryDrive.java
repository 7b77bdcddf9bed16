package org.pitchline.core.spec;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.features.Finish;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.features.PieceGroup;

/** What turns the load of a rotary axis. */
public sealed interface RotaryDrive {
  /** Calls the visitor's method for this kind of drive. */
  <T> T accept(RotarySpec axis, DriveVisitor<T> visitor);

  /** The gearbox, or the motor alone. */
  record Direct() implements RotaryDrive {
    @Override
    public <T> T accept(RotarySpec axis, DriveVisitor<T> visitor) {
      return visitor.direct(axis);
    }
  }

  /** A ring and a pinion. A fixed ring stands, and the pinion travels. */
  record ByRing(
      PartSpec part,
      Optional<Grade> grade,
      Optional<Finish> finish,
      boolean fixed,
      List<PieceGroup> pieces)
      implements RotaryDrive {
    @Override
    public <T> T accept(RotarySpec axis, DriveVisitor<T> visitor) {
      return visitor.ring(axis, this);
    }
  }

  /** A ring unit, in place of ring and gearbox. */
  record ByUnit(PartSpec part, boolean cover) implements RotaryDrive {
    @Override
    public <T> T accept(RotarySpec axis, DriveVisitor<T> visitor) {
      return visitor.unit(axis, this);
    }
  }
}
