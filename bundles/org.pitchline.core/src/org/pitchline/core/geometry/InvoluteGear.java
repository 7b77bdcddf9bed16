package org.pitchline.core.geometry;

import org.pitchline.core.part.features.Toothing;

/**
 * The standard relations of an involute pinion on a rack, in the normal system, with an addendum of
 * 1 and a dedendum of 1.25 normal modules. Lengths are in metres and angles in radians.
 */
public record InvoluteGear(Toothing.Involute pinion) {
  public static final double DEDENDUM = 1.25;
  public static final double WHOLE_DEPTH = 1 + DEDENDUM;

  public static double involute(double angle) {
    return Math.tan(angle) - angle;
  }

  /** Solves inv φ = value by bisection, since the involute function only rises. */
  public static double angleOfInvolute(double value) {
    double low = 0;
    double high = Math.PI / 2;
    for (double middle = high / 2; middle > low && middle < high; middle = (low + high) / 2) {
      if (involute(middle) > value) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  /** Tells whether the teeth have a root, an involute flank and a tip. */
  public boolean exists() {
    return rootDiameter() > 0 && pinion.outerDiameter() > baseDiameter() && tipThickness() > 0;
  }

  public double transverseModule() {
    return pinion.normalModule() / Math.cos(pinion.helix());
  }

  public double transversePressureAngle() {
    return Math.atan(Math.tan(pinion.pressureAngle()) / Math.cos(pinion.helix()));
  }

  public double baseDiameter() {
    return pinion.referenceDiameter() * Math.cos(transversePressureAngle());
  }

  public double rootDiameter() {
    return pinion.referenceDiameter() - 2 * (DEDENDUM - pinion.shift()) * pinion.normalModule();
  }

  public double normalThickness() {
    return pinion.normalModule()
        * (Math.PI / 2 + 2 * pinion.shift() * Math.tan(pinion.pressureAngle()));
  }

  public double transverseThickness() {
    return normalThickness() / Math.cos(pinion.helix());
  }

  /** Returns the transverse thickness on the tip circle. */
  public double tipThickness() {
    double tip = pinion.outerDiameter();
    return tip
        * (transverseThickness() / pinion.referenceDiameter()
            + involute(transversePressureAngle())
            - involute(Math.acos(baseDiameter() / tip)));
  }

  /**
   * Returns where along the line of action the rack's tip meets the flank; negative is undercut.
   */
  public double startOfContact() {
    return pitchPoint()
        - (1 - pinion.shift()) * pinion.normalModule() / Math.sin(transversePressureAngle());
  }

  /** Returns where along the line of action the pinion's tip leaves the rack. */
  public double endOfContact() {
    return Math.sqrt(
            pinion.outerDiameter() * pinion.outerDiameter() - baseDiameter() * baseDiameter())
        / 2;
  }

  /** Returns the pitch point's distance along the line of action from the base circle. */
  public double pitchPoint() {
    return pinion.referenceDiameter() / 2 * Math.sin(transversePressureAngle());
  }

  /** Returns the transverse contact ratio of whole flanks. */
  public double contactRatio() {
    return (endOfContact() - startOfContact()) / basePitch();
  }

  /** Returns the most that is left of it after undercut: no involute lies in the base circle. */
  public double usableContactRatio() {
    return (endOfContact() - Math.max(0, startOfContact())) / basePitch();
  }

  public double basePitch() {
    return Math.PI * transverseModule() * Math.cos(transversePressureAngle());
  }

  /** Returns the teeth of the spur gear that the normal section stands for. */
  public double virtualTeeth() {
    return pinion.teeth() / Math.pow(Math.cos(pinion.helix()), 3);
  }

  /** Returns the number of teeth whose span touches the flanks nearest to their middle. */
  public long spanTeeth() {
    double cos = Math.cos(pinion.helix());
    double tan = Math.tan(pinion.pressureAngle());
    double share = pinion.shift() / pinion.teeth();
    double sum = cos * cos + tan * tan;
    double root = Math.sqrt(Math.max(0, sum * Math.pow(1 / cos + 2 * share, 2) - 1));
    double factor =
        ((1 + (1 - cos * cos) / sum) * root - involute(transversePressureAngle()) - 2 * share * tan)
            / Math.PI;
    return Math.max(2, Math.round(pinion.teeth() * factor + 0.5));
  }

  public double span() {
    double angle = pinion.pressureAngle();
    return pinion.normalModule()
        * (Math.cos(angle)
                * (Math.PI * (spanTeeth() - 0.5)
                    + pinion.teeth() * involute(transversePressureAngle()))
            + 2 * pinion.shift() * Math.sin(angle));
  }

  /**
   * Returns the pin that touches the virtual gear on the circle d + 2·x·mn; NaN where none does.
   */
  public double idealPin() {
    double teeth = virtualTeeth();
    double angle = pinion.pressureAngle();
    double halfGap =
        Math.PI / (2 * teeth) - involute(angle) - 2 * pinion.shift() * Math.tan(angle) / teeth;
    double contact = Math.acos(teeth * Math.cos(angle) / (teeth + 2 * pinion.shift()));
    return teeth
        * pinion.normalModule()
        * Math.cos(angle)
        * (involute(Math.tan(contact) + halfGap) + halfGap);
  }

  /** Returns the pressure angle at the centre of a pin; 0 where it sinks inside the base circle. */
  public double pinAngle(double pin) {
    double angle = pinion.pressureAngle();
    int teeth = pinion.teeth();
    double value =
        pin / (pinion.normalModule() * teeth * Math.cos(angle))
            - Math.PI / (2 * teeth)
            + involute(transversePressureAngle())
            + 2 * pinion.shift() * Math.tan(angle) / teeth;
    return value > 0 ? angleOfInvolute(value) : 0;
  }

  /** Tells whether a pin rests on the involute flanks, between the base and the tip circle. */
  public boolean holds(double pin) {
    double baseHelix = Math.asin(Math.sin(pinion.helix()) * Math.cos(pinion.pressureAngle()));
    double contact = baseDiameter() / 2 * Math.tan(pinAngle(pin)) - pin / 2 * Math.cos(baseHelix);
    return contact > 0 && contact <= endOfContact();
  }

  public double overPins(double pin) {
    double centres = baseDiameter() / Math.cos(pinAngle(pin));
    return pin
        + (pinion.teeth() % 2 == 0 ? centres : centres * Math.cos(Math.PI / (2 * pinion.teeth())));
  }
}
