package org.pitchline.core.spec;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.features.Finish;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.features.PieceGroup;

/** What moves the load of a linear axis. */
public sealed interface LinearDrive {
  /** Calls the visitor's method for this kind of drive. */
  <T> T accept(LinearSpec axis, DriveVisitor<T> visitor);

  /** Nothing yet. The loads are worked out, and the verdict is unknown. */
  record None() implements LinearDrive {
    @Override
    public <T> T accept(LinearSpec axis, DriveVisitor<T> visitor) {
      return visitor.undriven(axis);
    }
  }

  /** A rack and a pinion. With no pieces listed, they are worked out. */
  record ByRack(
      PartSpec part,
      Optional<Grade> grade,
      Optional<Finish> finish,
      boolean bottomHoles,
      List<PieceGroup> pieces)
      implements LinearDrive {
    /** Returns a rack with no options stated. */
    public static ByRack plain(PartSpec part) {
      return new ByRack(part, Optional.empty(), Optional.empty(), false, List.of());
    }

    /** Returns the same rack, with its pieces left to be worked out. */
    public ByRack withoutPieces() {
      return new ByRack(part, grade, finish, bottomHoles, List.of());
    }

    @Override
    public <T> T accept(LinearSpec axis, DriveVisitor<T> visitor) {
      return visitor.rack(axis, this);
    }
  }
}
