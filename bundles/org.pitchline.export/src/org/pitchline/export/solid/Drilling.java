package org.pitchline.export.solid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.pitchline.core.geometry.PitchCurve;
import org.pitchline.core.geometry.Point;
import org.pitchline.export.solid.PieceBlueprint.Bore;
import org.pitchline.export.solid.PieceBlueprint.Tap;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.shapes.TrackGeometry;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.HoleKind;
import org.pitchline.model.layout.Piece;

/**
 * Takes the holes of one piece into the piece's own frame. A designer can give holes that break out
 * of the steel or run into each other, which no solid could hold, so those are left out.
 */
final class Drilling {
  /** The least steel beside a hole, in millimetres. */
  private static final double WALL = 0.01;

  /** Rounding to a millionth makes the holes of like pieces equal, wherever the pieces lie. */
  private static final double GRID = 1e6;

  private final TrackGeometry geometry;
  private final TrackSection section;
  private final Piece piece;
  private final Consumer<String> omit;
  private final List<Bore> bores = new ArrayList<>();
  private final List<Tap> taps = new ArrayList<>();
  private double lastPosition;
  private double lastRadius;

  private Drilling(
      TrackGeometry geometry, TrackSection section, Piece piece, Consumer<String> omit) {
    this.geometry = geometry;
    this.section = section;
    this.piece = piece;
    this.omit = omit;
  }

  /** Returns a piece with the holes that it can hold, and tells of the others. */
  static PieceBlueprint drill(
      Piece piece, TrackGeometry geometry, TrackSection section, Consumer<String> omit) {
    var drilling = new Drilling(geometry, section, piece, omit);
    piece.getHoles().stream()
        .sorted(Comparator.comparingDouble(drilling::positionOf))
        .forEach(drilling::add);
    return new PieceBlueprint(
        section,
        geometry.along(piece.getSize()),
        drilling.isEndless(),
        drilling.bores,
        drilling.taps);
  }

  private boolean isEndless() {
    return geometry.isRound() && piece.getSize() >= 360;
  }

  /** The position of a hole from the start of the piece. */
  private double positionOf(Hole hole) {
    double middle = piece.getStart() + piece.getSize() / 2;
    return rounded(
        geometry.positionOf(new Point(hole.getX(), hole.getY()), middle) - piece.getStart());
  }

  private void add(Hole hole) {
    String size = "Ø" + Decimals.length(hole.getDiameter());
    if (hole.isSchematic()) {
      omit.accept("The holes are left out, because hole_height is not given.");
    } else if (!(hole.getKind() == HoleKind.TAP ? addTap(hole) : addBore(hole))) {
      omit.accept("Holes of " + size + " are left out where they would break out of the steel.");
    }
  }

  private boolean addTap(Hole hole) {
    double position = positionOf(hole);
    double radius = hole.getDiameter() / 2;
    double z = section.thickness() - hole.getY();
    boolean fits =
        hole.getDepth() > 0
            && hole.getDepth() + WALL < section.root() - section.back()
            && Math.min(z, hole.getY()) > radius + WALL
            && hasRoomAlong(position, 0, radius);
    if (fits) {
      taps.add(new Tap(new Point(position, z), hole.getDiameter(), hole.getDepth()));
      take(position, radius);
    }
    return fits;
  }

  private boolean addBore(Hole hole) {
    double position = positionOf(hole);
    var inLayout = new Point(hole.getX(), hole.getY());
    Point centre =
        geometry.isRound()
            ? Point.polar(rounded(inLayout.radius()), Math.toRadians(position))
            : new Point(position, hole.getY());
    if (!hasRoom(position, centre, hole.getDiameter() / 2)) {
      return false;
    }
    double recess = hole.getCounterboreDiameter();
    boolean recessed =
        recess > hole.getDiameter() + WALL
            && hole.getCounterboreDepth() > 0
            && hole.getCounterboreDepth() + WALL < section.thickness()
            && hasRoom(position, centre, recess / 2);
    if (recess > 0 && !recessed) {
      omit.accept("Counterbores are left out where they do not fit.");
    }
    bores.add(
        new Bore(
            centre,
            hole.getDiameter(),
            recessed ? recess : 0,
            recessed ? hole.getCounterboreDepth() : 0));
    take(position, (recessed ? recess : hole.getDiameter()) / 2);
    return true;
  }

  private boolean hasRoom(double position, Point centre, double radius) {
    double height = geometry.heightOf(centre);
    double ceiling =
        section
            .boss()
            .map(boss -> geometry.heightOf(new Point(0, boss.diameter() / 2)))
            .orElse(section.root());
    return radius > WALL
        && height - radius > section.back() + WALL
        && height + radius < ceiling - WALL
        && hasRoomAlong(position, height, radius);
  }

  /** Whether a hole is clear of the one before it, and of both ends on both faces. */
  private boolean hasRoomAlong(double position, double height, double radius) {
    boolean first = bores.isEmpty() && taps.isEmpty();
    Point centre = geometry.place(position, height);
    if (!first
        && centre.distanceTo(geometry.place(lastPosition, height)) < radius + lastRadius + WALL) {
      return false;
    }
    double toEnd = Math.min(position, piece.getSize() - position);
    if (section.curve() instanceof PitchCurve.Circle) {
      double angle = Math.toRadians(Math.min(90, toEnd));
      return isEndless() || centre.radius() * Math.sin(angle) > radius + WALL;
    }
    return toEnd - Math.abs(section.lean()) * section.thickness() / 2 > radius + WALL;
  }

  private void take(double position, double radius) {
    lastPosition = position;
    lastRadius = radius;
  }

  private static double rounded(double value) {
    return Math.round(value * GRID) / GRID;
  }
}
