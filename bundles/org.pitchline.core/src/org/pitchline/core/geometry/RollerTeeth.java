package org.pitchline.core.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * The teeth that the pins of a roller pinion leave standing as it rolls along a rack or ring.
 *
 * <p>On a rack a pin's centre follows the trochoid x = R·t − rp·sin t, y = A − rp·cos t, and the
 * gap is that curve offset by the pin's radius. On a ring the same pitch circle rolls outside or
 * inside the ring's. A pin touches the flank on its line to the pitch point, which gives the offset
 * without a derivative. This holds while the pins lie inside the pinion's pitch circle.
 *
 * @param curve the pitch line or circle of the rack or ring
 * @param pins the number of pins
 * @param pitchRadius R, the radius with which the pinion rolls
 * @param pinCircleRadius rp, the radius to the centres of the pins; less than R
 * @param pinRadius the radius of a pin
 * @param tip the height above the pitch curve at which the teeth are cut off
 */
public record RollerTeeth(
    PitchCurve curve,
    int pins,
    double pitchRadius,
    double pinCircleRadius,
    double pinRadius,
    double tip)
    implements ToothForm {

  @Override
  public ToothProfile profile(double tolerance) {
    double pitch = 2 * Math.PI * pitchRadius / pins;
    return ToothProfile.trace(curve, pitch, this::contact, Math.PI, tip, tolerance);
  }

  /**
   * Returns the centres of the pins in the plane.
   *
   * @param along where the pinion stands on the curve
   * @param gap where the middle of any one gap lies on the curve
   */
  public List<Point> pinCentres(double along, double gap) {
    List<Point> centres = new ArrayList<>(pins);
    for (int pin = 0; pin < pins; pin++) {
      double turn = (along - gap) / pitchRadius + 2 * Math.PI * pin / pins;
      Point onRow = curve.fromTangent(along, pin(turn));
      centres.add(curve.place(onRow.x(), onRow.y()));
    }
    return centres;
  }

  private Point contact(double turn) {
    return curve.fromTangent(pitchRadius * turn, pin(turn).towards(Point.ORIGIN, pinRadius));
  }

  /** The centre of the pin that was deepest in mesh a turn ago, seen from the pitch point. */
  private Point pin(double turn) {
    return new Point(
        -pinCircleRadius * Math.sin(turn), pitchRadius - pinCircleRadius * Math.cos(turn));
  }
}
