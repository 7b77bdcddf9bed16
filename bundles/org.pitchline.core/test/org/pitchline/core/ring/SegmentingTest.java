package org.pitchline.core.ring;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.pitchline.core.part.Ring;

class SegmentingTest {
  private static Ring.Segment segment(int teeth) {
    return new Ring.Segment(teeth, 0, OptionalDouble.empty(), OptionalDouble.empty());
  }

  @Property(tries = 500, seed = "6")
  void thePiecesCoverTheStrokeAndNoMoreThanTheCircle(
      @ForAll @IntRange(min = 8, max = 40) int k1,
      @ForAll @IntRange(min = 4, max = 18) int perCircle,
      @ForAll boolean withK2,
      @ForAll @DoubleRange(min = 0.01, max = 360) double degrees) {
    int teeth = k1 * perCircle;
    List<Ring.Segment> offered =
        withK2 ? List.of(segment(k1), segment(k1 / 2)) : List.of(segment(k1));
    List<Ring.Segment> pieces = Segmenting.lay(teeth, offered, Math.toRadians(degrees));
    long total = Segmenting.total(pieces);
    assertTrue(total == teeth || total < teeth && (total - 2) * 360.0 / teeth >= degrees - 1e-6);
    assertTrue(
        pieces.subList(0, pieces.size() - 1).stream().allMatch(piece -> piece.teeth() == k1));
    assertTrue((total - pieces.get(pieces.size() - 1).teeth() - 2) * 360.0 / teeth < degrees);
  }
}
