package org.pitchline.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class InvoluteTeethTest {
  private static final double TOLERANCE = 0.002;

  /** The circular-pitch pair of KHK's note T2020112, whose table gives the expected values. */
  private static final InvoluteTeeth CP10 =
      new InvoluteTeeth(18, 3, Math.acos(0.3 * Math.PI), Math.toRadians(20), 0);

  @Test
  void rackMeetsThePublishedTable() {
    ToothProfile rack = CP10.rack(27.08).profile(TOLERANCE);
    assertEquals(10, rack.pitch(), 1e-9);
    assertEquals(2.68289, rack.tipLand(), 1e-5);
    assertEquals(23.33, rack.curve().place(0, rack.root()).y(), 1e-9);
    assertEquals(30.08, rack.curve().place(0, rack.tip()).y(), 1e-9);
  }

  @Test
  void pinionMeetsThePublishedTable() {
    ToothProfile pinion = CP10.pinion().profile(TOLERANCE);
    assertEquals(49.79578, 2 * pinion.curve().place(0, pinion.root()).radius(), 1e-5);
    assertEquals(63.29578, 2 * pinion.curve().place(0, pinion.tip()).radius(), 1e-5);
    assertEquals(2.26929, pinion.tipLand() * 63.29578 / 57.29578, 1e-5);
  }

  @Property(seed = "18", tries = 100)
  void pinionTouchesTheRackWithoutCuttingIntoIt(
      @ForAll @IntRange(min = 10, max = 40) int count,
      @ForAll @DoubleRange(min = 0, max = 0.5) double helix,
      @ForAll @DoubleRange(min = -0.2, max = 0.6) double shift,
      @ForAll @DoubleRange(min = -10, max = 10) double rolled) {
    var teeth = new InvoluteTeeth(count, 2, helix, Math.toRadians(20), shift);
    ToothProfile profile = teeth.rack(0).profile(TOLERANCE);
    List<Point> rack = new ArrayList<>(profile.row(-10 * profile.pitch(), 20));
    rack.add(new Point(10 * profile.pitch(), -20));
    rack.add(new Point(-10 * profile.pitch(), -20));
    double axis = count / Math.cos(helix) + 2 * shift;
    double nearest = Double.POSITIVE_INFINITY;
    for (Point point : teeth.pinion().profile(TOLERANCE).row(teeth.pinionGap(rolled), count)) {
      double x = point.x() + rolled;
      double y = point.y() + axis;
      if (y < 3) {
        double distance = Outlines.distance(rack, x, y);
        assertTrue(distance < 1e-6 || !Outlines.encloses(rack, x, y), "cuts in at " + point);
        nearest = Math.min(nearest, distance);
      }
    }
    assertEquals(0, nearest, 2 * TOLERANCE);
  }
}
