package org.pitchline.export.step;

import static org.pitchline.export.step.StepEntities.DERIVED;
import static org.pitchline.export.step.StepEntities.enumerated;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pitchline.export.brep.Edge;
import org.pitchline.export.brep.EdgeLoop;
import org.pitchline.export.brep.Face;
import org.pitchline.export.brep.Solid;
import org.pitchline.export.brep.Vector3;
import org.pitchline.export.step.StepEntities.Token;

/** Writes the topology and geometry of one part (ISO 10303-42), with each shared thing once. */
final class StepShapes {
  private static final int CUBIC = 3;

  /** Enough for a direction to hold to a ten-thousandth of a millimetre over a kilometre. */
  private static final int DIRECTION_PLACES = 12;

  private static final Token UNSPECIFIED = enumerated("UNSPECIFIED");

  private final StepEntities step;
  private final Map<Vector3, Token> points = new HashMap<>();
  private final Map<List<Token>, Token> directions = new HashMap<>();
  private final Map<Vector3, Token> vertices = new HashMap<>();
  private final Map<Edge, Token> curves = new HashMap<>();
  private final Map<Edge, Token> edges = new HashMap<>();

  StepShapes(StepEntities step) {
    this.step = step;
  }

  Token solid(String name, Solid solid) {
    List<Token> faces = solid.faces().stream().map(this::face).toList();
    return step.add("MANIFOLD_SOLID_BREP", name, step.add("CLOSED_SHELL", "", faces));
  }

  /** Writes a frame from its origin and the directions of its z and x axes. */
  Token frame(Vector3 origin, Vector3 z, Vector3 x) {
    return step.add("AXIS2_PLACEMENT_3D", "", point(origin), direction(z), direction(x));
  }

  private Token face(Face face) {
    List<Token> bounds = new ArrayList<>();
    for (EdgeLoop loop : face.loops()) {
      bounds.add(
          step.add(bounds.isEmpty() ? "FACE_OUTER_BOUND" : "FACE_BOUND", "", loop(loop), true));
    }
    return step.add("ADVANCED_FACE", "", bounds, surface(face.geometry()), face.outwards());
  }

  private Token loop(EdgeLoop loop) {
    List<Token> uses = new ArrayList<>();
    for (EdgeLoop.Use use : loop.uses()) {
      uses.add(step.add("ORIENTED_EDGE", "", DERIVED, DERIVED, edge(use.edge()), use.forward()));
    }
    return step.add("EDGE_LOOP", "", uses);
  }

  private Token surface(Face.Geometry geometry) {
    if (geometry instanceof Face.Plane plane) {
      return step.add("PLANE", "", frame(plane.origin(), plane.normal(), plane.reference()));
    }
    if (geometry instanceof Face.Cylinder cylinder) {
      Token frame = frame(cylinder.centre(), cylinder.axis(), cylinder.radius());
      return step.add("CYLINDRICAL_SURFACE", "", frame, cylinder.radius().length());
    }
    if (geometry instanceof Face.Extrusion extrusion) {
      return step.add(
          "SURFACE_OF_LINEAR_EXTRUSION",
          "",
          curve(extrusion.curve()),
          vector(extrusion.direction()));
    }
    return patch((Face.Patch) geometry);
  }

  private Token patch(Face.Patch patch) {
    List<Double> pathKnots = patch.paths().get(0).knots();
    return step.add(
        "B_SPLINE_SURFACE_WITH_KNOTS",
        "",
        CUBIC,
        CUBIC,
        patch.paths().stream().map(this::controls).toList(),
        UNSPECIFIED,
        false,
        false,
        false,
        multiplicities(patch.knots()),
        multiplicities(pathKnots),
        patch.knots(),
        pathKnots,
        UNSPECIFIED);
  }

  private Token edge(Edge edge) {
    return edges.computeIfAbsent(
        edge,
        key ->
            step.add("EDGE_CURVE", "", vertex(edge.from()), vertex(edge.to()), curve(edge), true));
  }

  private Token curve(Edge edge) {
    return curves.computeIfAbsent(edge, this::newCurve);
  }

  private Token newCurve(Edge edge) {
    if (edge instanceof Edge.Circular arc) {
      Vector3 radius = arc.from().minus(arc.centre());
      return step.add("CIRCLE", "", frame(arc.centre(), arc.axis(), radius), radius.length());
    }
    if (edge instanceof Edge.Curved spline) {
      return step.add(
          "B_SPLINE_CURVE_WITH_KNOTS",
          "",
          CUBIC,
          controls(spline),
          UNSPECIFIED,
          false,
          false,
          multiplicities(spline.knots()),
          spline.knots(),
          UNSPECIFIED);
    }
    return step.add("LINE", "", point(edge.from()), vector(edge.to().minus(edge.from())));
  }

  private List<Token> controls(Edge.Curved spline) {
    return spline.controls().stream().map(this::point).toList();
  }

  private static List<Integer> multiplicities(List<Double> knots) {
    return IntStream.range(0, knots.size())
        .mapToObj(knot -> knot == 0 || knot == knots.size() - 1 ? CUBIC + 1 : 2)
        .toList();
  }

  private Token vertex(Vector3 place) {
    return vertices.computeIfAbsent(place, key -> step.add("VERTEX_POINT", "", point(place)));
  }

  private Token point(Vector3 place) {
    return points.computeIfAbsent(
        place, key -> step.add("CARTESIAN_POINT", "", List.of(place.x(), place.y(), place.z())));
  }

  private Token vector(Vector3 along) {
    return step.add("VECTOR", "", direction(along), 1.0);
  }

  private Token direction(Vector3 along) {
    Vector3 unit = along.unit();
    List<Token> ratios =
        List.of(unit.x(), unit.y(), unit.z()).stream()
            .map(ratio -> StepEntities.real(ratio, DIRECTION_PLACES))
            .toList();
    return directions.computeIfAbsent(ratios, key -> step.add("DIRECTION", "", ratios));
  }
}
