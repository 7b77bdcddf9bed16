package org.pitchline.export.brep;

import java.util.List;

/** A curve between two vertices, along which two faces meet. */
public sealed interface Edge {
  Vector3 from();

  Vector3 to();

  /** A straight edge. */
  record Linear(Vector3 from, Vector3 to) implements Edge {}

  /** An arc that runs anticlockwise about its axis; a whole circle if it ends where it starts. */
  record Circular(Vector3 from, Vector3 to, Vector3 centre, Vector3 axis) implements Edge {}

  /** A curve in the form of a {@link CubicSpline}. */
  record Curved(List<Vector3> controls, List<Double> knots) implements Edge {
    @Override
    public Vector3 from() {
      return controls.get(0);
    }

    @Override
    public Vector3 to() {
      return controls.get(controls.size() - 1);
    }
  }
}
