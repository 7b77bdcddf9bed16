package org.pitchline.core.rack;

import java.util.List;
import org.pitchline.core.part.features.PieceGroup;
import org.pitchline.core.result.Bound;
import org.pitchline.core.result.Place;
import org.pitchline.core.teeth.Pieces;

/** Chooses the lengths that make up a rack. */
public final class Splicing {
  private Splicing() {}

  /**
   * Lays as many of the longest length as are needed, and ends with the shortest that covers the
   * rest. The rule is our own.
   *
   * @param offered the lengths on offer, longest first
   */
  public static List<PieceGroup> lay(double needed, List<Double> offered, Place place) {
    double longest = offered.get(0);
    double slack = Bound.TOLERANCE * needed;
    double count = Math.max(1, Math.ceil((needed - slack) / longest));
    Pieces.limit(count, place);
    double rest = needed - slack - (count - 1) * longest;
    double last = longest;
    for (double length : offered) {
      last = length >= rest ? length : last;
    }
    if (last == longest || count == 1) {
      return List.of(new PieceGroup((int) count, last));
    }
    return List.of(new PieceGroup((int) count - 1, longest), new PieceGroup(1, last));
  }
}
