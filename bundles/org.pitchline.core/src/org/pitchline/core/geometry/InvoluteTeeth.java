package org.pitchline.core.geometry;

import java.util.List;

/**
 * The transverse section of an involute pinion and its rack, with an addendum of 1 and a dedendum
 * of 1.25 normal modules. Below the involute the pinion has the fillet, or the undercut, that the
 * corner of a rack-shaped cutter leaves.
 *
 * @param teeth the number of the pinion's teeth
 * @param normalModule the module at right angles to the teeth
 * @param helix the helix angle; 0 for spur teeth
 * @param pressureAngle the normal pressure angle
 * @param shift the pinion's profile shift, in normal modules
 */
public record InvoluteTeeth(
    int teeth, double normalModule, double helix, double pressureAngle, double shift) {
  private static final double DEDENDUM = 1.25;

  /** Returns the rack's teeth, standing on its reference line at height y. */
  public ToothForm rack(double y) {
    double slope = Math.tan(transversePressureAngle());
    double halfRoot = cutterHalfTip();
    double halfTop = Math.min(pitch() / 2, pitch() / 4 + normalModule * slope);
    double root = -DEDENDUM * normalModule;
    var rootCorner = new Point(halfRoot, Math.max(root, -pitch() / 4 / slope));
    var flank =
        List.of(
            new Point(0, rootCorner.y()),
            rootCorner,
            new Point(halfTop, (halfTop - pitch() / 4) / slope));
    return tolerance -> new ToothProfile(new PitchCurve.Line(y), pitch(), flank, tolerance);
  }

  /** Returns the pinion's teeth, standing on its reference circle about the origin. */
  public ToothForm pinion() {
    var circle = new PitchCurve.Circle(radius(), false);
    double tip = (1 + shift) * normalModule;
    return tolerance -> ToothProfile.trace(circle, pitch(), this::flank, 1, tip, tolerance);
  }

  /**
   * Returns where on the pinion's reference circle the middle of a gap lies, when the pinion has
   * rolled a distance to the right from over the middle of one of the rack's gaps.
   */
  public double pinionGap(double rolled) {
    return Math.PI * radius() + rolled + pitch() / 2;
  }

  private double radius() {
    return teeth * normalModule / Math.cos(helix) / 2;
  }

  private double pitch() {
    return Math.PI * normalModule / Math.cos(helix);
  }

  private double transversePressureAngle() {
    return Math.atan(Math.tan(pressureAngle) / Math.cos(helix));
  }

  private double cutterHalfTip() {
    double narrowing = DEDENDUM * normalModule * Math.tan(transversePressureAngle());
    return Math.max(0, pitch() / 4 - narrowing);
  }

  /** The flank from root (0) to tip (1); the square crowds the points into the fillet. */
  private Point flank(double parameter) {
    double root = radius() + (shift - DEDENDUM) * normalModule;
    double at = root + (1 + DEDENDUM) * normalModule * parameter * parameter;
    double halfGap = halfGapOfCorner(at, root);
    if (at >= involuteStart(root)) {
      halfGap = Math.max(halfGap, halfGapOfInvolute(at));
    }
    return new Point(halfGap * radius(), at - radius());
  }

  private double involuteStart(double root) {
    double angle = transversePressureAngle();
    double roll = radius() * Math.sin(angle) - (radius() - root) / Math.sin(angle);
    return Math.hypot(radius() * Math.cos(angle), Math.max(0, roll));
  }

  private double halfGapOfCorner(double at, double root) {
    double aside = Math.sqrt(Math.max(0, at * at - root * root));
    return cutterHalfTip() / radius() + Math.abs(Math.atan2(aside, root) - aside / radius());
  }

  private double halfGapOfInvolute(double at) {
    double angle = transversePressureAngle();
    double thickness = pitch() / 2 + 2 * shift * normalModule * Math.tan(angle);
    double angleAt = Math.acos(Math.min(1, radius() * Math.cos(angle) / at));
    return (pitch() - thickness) / 2 / radius() - involute(angle) + involute(angleAt);
  }

  private static double involute(double angle) {
    return Math.tan(angle) - angle;
  }
}
