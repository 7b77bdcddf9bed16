package org.pitchline.export.brep;

/** A point or a direction in space. */
public record Vector3(double x, double y, double z) {
  public static final Vector3 ORIGIN = new Vector3(0, 0, 0);
  public static final Vector3 X = new Vector3(1, 0, 0);
  public static final Vector3 Y = new Vector3(0, 1, 0);
  public static final Vector3 Z = new Vector3(0, 0, 1);

  /** Adding zero turns −0 into 0, so that equal points are equal records. */
  public Vector3 {
    x += 0.0;
    y += 0.0;
    z += 0.0;
  }

  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  public Vector3 times(double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** Returns the same direction with a length of 1. */
  public Vector3 unit() {
    return times(1 / length());
  }
}
