package org.pitchline.export.brep;

import java.util.ArrayList;
import java.util.List;
import org.pitchline.core.geometry.Point;
import org.pitchline.export.brep.Contour.ArcLink;
import org.pitchline.export.brep.Contour.Link;
import org.pitchline.export.brep.Contour.SplineLink;
import org.pitchline.export.brep.Contour.StraightLink;

/** Carries contours through space. A <em>level</em> is how far their plane has moved. */
public abstract sealed class Sweep permits StraightSweep, HelicalSweep {
  private final Vector3 across;
  private final Vector3 normal;

  /** Takes the direction of the contours' x axis, and that in which levels rise. */
  Sweep(Vector3 across, Vector3 normal) {
    this.across = across;
    this.normal = normal;
  }

  /** Returns where a point of the plane lies at a level. */
  abstract Vector3 place(Point point, double level);

  /** Returns the edge that a point leaves between two levels. */
  abstract Edge path(Point point, double low, double high);

  /** Returns the surface that a straight link leaves, with its normal to the link's right. */
  abstract Face.Geometry surface(Point from, Point to, double low, double high);

  /** Returns the surface that a spline leaves, with its normal to the spline's right. */
  abstract Face.Geometry surface(CubicSpline spline, double low, double high);

  /** Returns a face for each link of a contour, in their order, between two levels. */
  public List<Face> walls(Contour contour, double low, double high) {
    return contour.links().stream()
        .map(link -> wall(link, low, high))
        .map(wall -> contour.materialOnLeft() ? wall : wall.flipped())
        .toList();
  }

  /** Returns the flat face over the material that lies inside an outline, less its openings. */
  public Face top(double level, Contour outline, List<Contour> openings) {
    var plane = new Face.Plane(place(Point.ORIGIN, level), normal, across);
    return new Face(plane, true, List.of(loop(outline, level))).pierced(loops(openings, level));
  }

  /** Returns the flat face under the material that lies inside an outline, less its openings. */
  public Face bottom(double level, Contour outline, List<Contour> openings) {
    return top(level, outline, openings).flipped();
  }

  /** Returns some contours at a level, as the bounds of a face on top of the material. */
  public List<EdgeLoop> loops(List<Contour> contours, double level) {
    return contours.stream().map(contour -> loop(contour, level)).toList();
  }

  /** Returns the solid of an outline with openings right through it. */
  public Solid prism(Contour outline, List<Contour> openings, double low, double high) {
    List<Face> faces = new ArrayList<>(walls(outline, low, high));
    openings.forEach(opening -> faces.addAll(walls(opening, low, high)));
    faces.add(bottom(low, outline, openings));
    faces.add(top(high, outline, openings));
    return new Solid(faces);
  }

  Edge.Curved edge(CubicSpline spline, double level) {
    return new Edge.Curved(
        spline.controls().stream().map(control -> place(control, level)).toList(), spline.knots());
  }

  private EdgeLoop loop(Contour contour, double level) {
    var loop =
        new EdgeLoop(
            contour.links().stream()
                .map(link -> new EdgeLoop.Use(edge(link, level), true))
                .toList());
    return contour.materialOnLeft() ? loop : loop.reversed();
  }

  private Edge edge(Link link, double level) {
    if (link instanceof StraightLink line) {
      return new Edge.Linear(place(line.from(), level), place(line.to(), level));
    }
    if (link instanceof ArcLink arc) {
      return new Edge.Circular(
          place(arc.from(), level),
          place(arc.to(), level),
          place(arc.centre(), level),
          arc.clockwise() ? normal.times(-1) : normal);
    }
    return edge(((SplineLink) link).spline(), level);
  }

  /** The wall of a link that has the material on its left. */
  private Face wall(Link link, double low, double high) {
    Point from;
    Point to;
    Face.Geometry geometry;
    boolean outwards = true;
    if (link instanceof StraightLink line) {
      from = line.from();
      to = line.to();
      geometry = surface(from, to, low, high);
    } else if (link instanceof ArcLink arc) {
      from = arc.from();
      to = arc.to();
      outwards = !arc.clockwise();
      Vector3 centre = place(arc.centre(), low);
      geometry = new Face.Cylinder(centre, normal, place(outwards ? from : to, low).minus(centre));
    } else {
      CubicSpline spline = ((SplineLink) link).spline();
      from = spline.controls().get(0);
      to = spline.controls().get(spline.controls().size() - 1);
      geometry = surface(spline, low, high);
    }
    // The wall of a whole circle runs up and down one edge, its seam.
    List<EdgeLoop.Use> around =
        List.of(
            new EdgeLoop.Use(edge(link, low), true),
            new EdgeLoop.Use(path(to, low, high), true),
            new EdgeLoop.Use(edge(link, high), false),
            new EdgeLoop.Use(path(from, low, high), false));
    return new Face(geometry, outwards, List.of(new EdgeLoop(around)));
  }
}
