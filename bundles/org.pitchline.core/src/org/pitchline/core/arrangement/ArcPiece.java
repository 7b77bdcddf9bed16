package org.pitchline.core.arrangement;

import java.util.List;
import java.util.OptionalInt;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;

/** A ring segment, or a whole ring. It starts and ends in the middle of a tooth gap. */
public record ArcPiece(
    String code, double angle, OptionalInt teeth, boolean cut, List<HoleRow> holes)
    implements Piece {
  @Override
  public Measure size() {
    return DisplayUnit.DEG.show(angle);
  }
}
