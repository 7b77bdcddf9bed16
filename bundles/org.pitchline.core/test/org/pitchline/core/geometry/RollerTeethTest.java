package org.pitchline.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RollerTeethTest {
  private static final double TOLERANCE = 0.002;

  /** Kamo's frames: pins, module, pitch, pin diameter, and the rack's letters A and I. */
  enum Frame {
    F1010(10, 3, 10, 4, 37.5, 27),
    F1210(10, 3.6, 12, 5, 40, 27),
    F1610(10, 4.75, 16, 8, 48, 30.5),
    F2010(10, 6, 20, 10, 64, 42),
    F2510(10, 7.5, 25, 12, 75, 48),
    F3212(12, 9.5, 32, 16, 102, 57),
    F4012(12, 12, 40, 22, 129, 72.6);

    final int pins;
    final double pinCircle;
    final double pitch;
    final double pinRadius;
    final double axisHeight;
    final double tipHeight;

    Frame(int pins, double module, double pitch, double pin, double axisHeight, double tipHeight) {
      this.pins = pins;
      this.pinCircle = module * pins / 2;
      this.pitch = pitch;
      this.pinRadius = pin / 2;
      this.axisHeight = axisHeight;
      this.tipHeight = tipHeight;
    }

    double radius() {
      return pins * pitch / (2 * Math.PI);
    }

    RollerTeeth rack() {
      double line = axisHeight - radius();
      return new RollerTeeth(
          new PitchCurve.Line(line), pins, radius(), pinCircle, pinRadius, tipHeight - line);
    }
  }

  @ParameterizedTest
  @CsvSource({"F1210,19.5", "F1610,20.25", "F2010,29", "F2510,31.5", "F3212,37", "F4012,46"})
  void rootIsAtTheCataloguesHeight(Frame frame, double root) {
    List<Point> row = frame.rack().profile(TOLERANCE).row(0, 2);
    assertEquals(root, row.get(0).y(), 1e-9);
    assertEquals(root, row.stream().mapToDouble(Point::y).min().orElseThrow(), 1e-9);
    assertEquals(2 * frame.pitch, row.get(row.size() - 1).x(), 1e-9);
  }

  @Test
  void tipOf1610IsCutOffWithALandOf127() {
    ToothProfile profile = Frame.F1610.rack().profile(TOLERANCE);
    assertEquals(1.27, profile.tipLand(), 0.005);
    assertEquals(30.5, profile.curve().place(0, profile.tip()).y(), 1e-9);
  }

  @Test
  void flanksThatMeetBelowTheTipMakeAPoint() {
    var tall = new RollerTeeth(new PitchCurve.Line(0), 10, 80 / Math.PI, 23.75, 4, 20);
    assertEquals(0, tall.profile(TOLERANCE).tipLand(), 1e-9);
  }

  @Property(seed = "1610", tries = 200)
  void noPinCutsIntoARack(
      @ForAll Frame frame, @ForAll @DoubleRange(min = -3, max = 3) @Scale(5) double pitches) {
    RollerTeeth teeth = frame.rack();
    List<Point> outline = new ArrayList<>(teeth.profile(TOLERANCE).row(-8 * frame.pitch, 16));
    outline.add(new Point(8 * frame.pitch, 0));
    outline.add(new Point(-8 * frame.pitch, 0));
    double travel = pitches * frame.pitch;
    List<Point> pins = new ArrayList<>();
    for (int pin = 0; pin < frame.pins; pin++) {
      double turn = travel / frame.radius() + 2 * Math.PI * pin / frame.pins;
      pins.add(
          new Point(
              travel - frame.pinCircle * Math.sin(turn),
              frame.axisHeight - frame.pinCircle * Math.cos(turn)));
    }
    assertInMesh(frame, outline, pins, false);
    assertSame(pins, teeth.pinCentres(travel, 0));
  }

  @Property(seed = "2510", tries = 120)
  void noPinCutsIntoARing(
      @ForAll Frame frame,
      @ForAll boolean internal,
      @ForAll @IntRange(min = 30, max = 400) int ringTeeth,
      @ForAll @DoubleRange(min = 1.015, max = 1.07) @Scale(4) double pitchOverPinCircle,
      @ForAll @DoubleRange(min = -3.14, max = 3.14) @Scale(5) double angle) {
    int side = internal ? -1 : 1;
    double radius = frame.pinCircle * pitchOverPinCircle;
    double centres = radius * (ringTeeth + side * frame.pins) / frame.pins;
    var circle = PitchCurve.Circle.ofRing(centres, ringTeeth, frame.pins, internal);
    var teeth =
        new RollerTeeth(
            circle, frame.pins, radius, frame.pinCircle, frame.pinRadius, 0.45 * frame.pitch);
    // The centre of a pin follows an epitrochoid outside a ring and a hypotrochoid inside one.
    List<Point> pins = new ArrayList<>();
    for (int pin = 0; pin < frame.pins; pin++) {
      double spin = angle + side * (angle * ringTeeth + 2 * Math.PI * pin) / frame.pins;
      pins.add(
          new Point(
              centres * Math.sin(angle) - side * frame.pinCircle * Math.sin(spin),
              centres * Math.cos(angle) - side * frame.pinCircle * Math.cos(spin)));
    }
    assertInMesh(frame, teeth.profile(TOLERANCE).row(0, ringTeeth), pins, internal);
    assertSame(pins, teeth.pinCentres(angle * circle.radius(), 0));
  }

  /** No pin reaches into the steel, and at least one touches it. */
  private static void assertInMesh(
      Frame frame, List<Point> outline, List<Point> pins, boolean steelOutside) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Point pin : pins) {
      assertEquals(steelOutside, Outlines.encloses(outline, pin.x(), pin.y()), "centre in steel");
      nearest = Math.min(nearest, Outlines.distance(outline, pin.x(), pin.y()));
    }
    assertEquals(frame.pinRadius, nearest, TOLERANCE);
  }

  private static void assertSame(List<Point> expected, List<Point> actual) {
    assertEquals(expected.size(), actual.size());
    for (int i = 0; i < expected.size(); i++) {
      assertTrue(expected.get(i).distanceTo(actual.get(i)) < 1e-6, "pin " + i);
    }
  }
}
