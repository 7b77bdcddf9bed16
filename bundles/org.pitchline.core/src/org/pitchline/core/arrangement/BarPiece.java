package org.pitchline.core.arrangement;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Measure;

/**
 * A piece of rack. It starts and ends in the middle of a tooth gap.
 *
 * @param cutFrom the length that is bought, where the customer does the cutting
 */
public record BarPiece(
    String code,
    double length,
    OptionalInt teeth,
    boolean cut,
    OptionalDouble cutFrom,
    List<HoleRow> holes)
    implements Piece {
  @Override
  public Measure size() {
    return DisplayUnit.MM.show(length);
  }
}
