package org.pitchline.core.part.features;

/** The form of a pinion's teeth, from which those of its rack or ring follow. In m and rad. */
public sealed interface Toothing {
  /** Returns the number of pins or teeth of the pinion. */
  int teeth();

  /** Returns the pinion's outer diameter. */
  double outerDiameter();

  /** A roller pinion, whose pins lie on a circle of module × teeth. */
  record Roller(int teeth, double pinCircleRadius, double pinDiameter, double outerDiameter)
      implements Toothing {}

  /** An involute pinion in the normal system. The shift is in normal modules. */
  record Involute(int teeth, double normalModule, double helix, double pressureAngle, double shift)
      implements Toothing {
    /** Returns the pressure angle in the plane in which the pinion turns. */
    public double transversePressureAngle() {
      return Math.atan(Math.tan(pressureAngle) / Math.cos(helix));
    }

    /** Returns the diameter that rolls on the rack without slip. */
    public double referenceDiameter() {
      return teeth * normalModule / Math.cos(helix);
    }

    @Override
    public double outerDiameter() {
      return referenceDiameter() + 2 * (1 + shift) * normalModule;
    }

    /** Returns the height of the pinion's axis above the base of a rack of this height. */
    public double mountingDistance(double rackHeight) {
      return rackHeight - normalModule + referenceDiameter() / 2 + shift * normalModule;
    }
  }
}
