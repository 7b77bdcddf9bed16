package org.pitchline.export.brep;

import java.util.List;
import java.util.stream.Stream;

/**
 * A bounded part of a surface.
 *
 * @param outwards whether the surface's own normal points out of the solid
 * @param loops the outer bound, and then the openings
 */
public record Face(Geometry geometry, boolean outwards, List<EdgeLoop> loops) {
  /** The surface that a face lies on. */
  public sealed interface Geometry {}

  /** A plane through a point. The reference is any direction in it. */
  public record Plane(Vector3 origin, Vector3 normal, Vector3 reference) implements Geometry {}

  /** A cylinder, whose normal points away from its axis. Its angles start at the radius given. */
  public record Cylinder(Vector3 centre, Vector3 axis, Vector3 radius) implements Geometry {}

  /** A curve moved in a straight line. The normal is the curve's tangent × that direction. */
  public record Extrusion(Edge.Curved curve, Vector3 direction) implements Geometry {}

  /**
   * A curve moved along curves, with the form of a {@link CubicSpline} both ways. The normal is the
   * moved curve's tangent × the direction in which it moves.
   *
   * @param paths for each control point of the moved curve, the path that it takes
   */
  public record Patch(List<Edge.Curved> paths, List<Double> knots) implements Geometry {}

  /** Returns this face with more openings in it. */
  public Face pierced(List<EdgeLoop> openings) {
    return new Face(geometry, outwards, Stream.concat(loops.stream(), openings.stream()).toList());
  }

  /** Returns this face with the material on its other side. */
  public Face flipped() {
    return new Face(geometry, !outwards, loops.stream().map(EdgeLoop::reversed).toList());
  }
}
