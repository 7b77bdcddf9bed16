package org.pitchline.model.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.Point;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.Dimensioner;
import org.pitchline.model.drawing.paper.Lettering;
import org.pitchline.model.drawing.paper.Margins;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Span;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.shapes.PinionShape;
import org.pitchline.model.drawing.shapes.TrackGeometry;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.Joint;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.Segment;

/** A ring or arc from above, with its usable arc and its stroke around it. */
final class RingDrawing extends TrackDrawing {
  private static final double ROW = 22;

  private final Ring ring;

  /** The radius that encloses the ring and the pinion. */
  private final double reach;

  RingDrawing(Ring ring) {
    super(ring, TrackGeometry.of(ring), Optional.empty());
    this.ring = ring;
    this.reach =
        Math.max(radiusAt(geometry().back()), start().centre().radius() + start().radius());
  }

  @Override
  public Box extent() {
    if (turnsFreely()) {
      return super.extent();
    }
    Span all = ring.isClosed() ? new Span(0, 0) : covered();
    double from = geometry().along(Math.min(all.from(), ring.getStrokeStart()));
    double to = geometry().along(Math.max(all.to(), ring.getStrokeStart() + arcOfStroke()));
    double height = geometry().heightOf(new Point(0, reach));
    return super.extent().union(Box.around(geometry().edge(from, to, height, reach / 1000)));
  }

  @Override
  public Margins margins() {
    double around = firstArc() + (ring.isClosed() ? 0 : ROW) + 8;
    return new Margins(
        around, around + Lettering.LINE, around, ring.isClosed() ? around : around + ROW);
  }

  @Override
  String remarkOn(Piece piece) {
    return designation(piece)
        .map(name -> ", " + name + " " + Decimals.angle(piece.getSize()))
        .orElse("");
  }

  @Override
  public List<KeyEntry> key() {
    List<KeyEntry> key = ring.isInUnit() ? new ArrayList<>() : super.key();
    if (turnsFreely()) {
      key.add(new KeyEntry("Stroke", "full circle"));
    }
    key.add(new KeyEntry("Pitch circle", "Ø" + Decimals.length(ring.getPitchDiameter())));
    List<Hole> holes =
        ring.getPieces().stream().flatMap(piece -> piece.getHoles().stream()).toList();
    if (!holes.isEmpty()) {
      String each = holes.size() + " × Ø" + Decimals.length(holes.get(0).getDiameter());
      key.add(
          new KeyEntry("Holes", each + " on Ø" + Decimals.length(ring.getBoltCircleDiameter())));
      addCounterbores(key);
    }
    if (ring.getBossDiameter() > 0) {
      String thick = Decimals.length(ring.getBossThickness()) + " thick";
      key.add(new KeyEntry("Boss", "Ø" + Decimals.length(ring.getBossDiameter()) + ", " + thick));
    }
    return key;
  }

  @Override
  public void drawLines(Pen pen) {
    Span angles = covered().times(Math.PI / 180);
    if (pen.resolves(geometry().pitch() / 8)) {
      pen.arc(Point.ORIGIN, radiusAt(0), angles, Style.PITCH_LINE);
      if (ring.getBoltCircleDiameter() > 0) {
        pen.arc(Point.ORIGIN, ring.getBoltCircleDiameter() / 2, angles, Style.PITCH_LINE);
      }
    }
    if (ring.getBossDiameter() > 0) {
      pen.arc(Point.ORIGIN, ring.getBossDiameter() / 2, angles, Style.STEP);
    }
    pen.centreMark(Point.ORIGIN, pen.pixels(8), Style.DIMENSION);
    drawJoints(pen);
  }

  @Override
  public void annotate(Pen pen) {
    double radius = reach + pen.pixels(firstArc());
    if (!ring.isClosed()) {
      Span usable = arc(ring.getUsableStart(), ring.getUsableAngle());
      pen.arc(Point.ORIGIN, radius, usable, Style.USABLE);
      labelArc(
          pen, "usable " + Decimals.angle(ring.getUsableAngle()), Lettering.GOOD, radius, usable);
      radius += pen.pixels(ROW);
    }
    if (!turnsFreely()) {
      drawStroke(pen, radius);
    }
    if (hasLabels()) {
      ring.getPieces().forEach(piece -> label(pen, piece));
    }
    if (ring.getCentreDistance() > 0) {
      String centres = "centres " + Decimals.length(ring.getCentreDistance());
      new Dimensioner(pen).direct(Point.ORIGIN, start().centre(), centres);
    }
  }

  private void drawStroke(Pen pen, double radius) {
    Span stroke = arc(ring.getStrokeStart(), arcOfStroke());
    new Dimensioner(pen).angular(radius, stroke);
    String text = "stroke " + Decimals.angle(ring.getStroke());
    for (PinionShape pinion : List.of(start(), end())) {
      Point beyond = Point.polar(radius + pen.pixels(3), pinion.centre().angle());
      pen.line(pinion.centre(), beyond, Style.DIMENSION);
    }
    if (ring.isTooShort()) {
      labelArc(pen, "✕ " + text + " is beyond the usable arc", Lettering.BAD, radius, stroke);
    } else {
      labelArc(pen, text, Lettering.PLAIN, radius, stroke);
    }
  }

  /** Writes over the top of an arc if it passes there, where level text fits between the arcs. */
  private static void labelArc(Pen pen, String text, Lettering lettering, double radius, Span arc) {
    double angle = Math.max(arc.from(), Math.min(arc.to(), 0));
    pen.radialLabel(text, lettering, radius + pen.pixels(2), angle, true);
  }

  private void label(Pen pen, Piece piece) {
    double radius = radiusAt(geometry().back() - pen.pixels(5));
    double angle = Math.toRadians(piece.getStart() + piece.getSize() / 2);
    String number = Integer.toString(piece.getNumber());
    String full = designation(piece).map(name -> number + " " + name).orElse(number);
    boolean roomy = !ring.isInternal() && geometry().along(piece.getSize()) > pen.pixels(3 * ROW);
    pen.radialLabel(roomy ? full : number, Lettering.STRONG, radius, angle, ring.isInternal());
  }

  @Override
  public List<DetailView> details() {
    List<DetailView> details = new ArrayList<>();
    if (geometry().rollerTeeth().isEmpty() || ring.isTooShort()) {
      return details;
    }
    Box mesh = start().bounds().union(section(ring.getStrokeStart(), geometry().pitch()));
    details.add(new DetailView("Pinion in mesh", Optional.of(mesh), Margins.all(10), pen -> {}));
    ring.getJoints().stream()
        .max(Comparator.comparingDouble(joint -> clearance(joint.getPosition())))
        .map(this::jointDetail)
        .ifPresent(details::add);
    return details;
  }

  /** How far a position is from the nearer of the two pinions. */
  private double clearance(double position) {
    Point place = geometry().place(position, 0);
    return Math.min(place.distanceTo(start().centre()), place.distanceTo(end().centre()));
  }

  private DetailView jointDetail(Joint joint) {
    Box extent = section(joint.getPosition(), 2 * geometry().pitch());
    Point middle = geometry().place(joint.getPosition(), geometry().back());
    for (int number : new int[] {joint.getBefore(), joint.getAfter()}) {
      Optional<Box> hole =
          ring.getPieces().get(number - 1).getHoles().stream()
              .map(each -> Box.around(new Point(each.getX(), each.getY()), each.getDiameter()))
              .min(Comparator.comparingDouble(box -> box.centre().distanceTo(middle)));
      extent = hole.map(extent::union).orElse(extent);
    }
    return new DetailView(titleOf(joint), Optional.of(extent), Margins.all(10), pen -> {});
  }

  /** A box around the ring from some millimetres before a position to as many after it. */
  private Box section(double position, double aside) {
    double along = geometry().along(position);
    return Box.around(geometry().edge(along - aside, along + aside, geometry().back(), 1))
        .union(Box.around(geometry().edge(along - aside, along + aside, geometry().tip(), 1)));
  }

  /**
   * The pixels from the outermost shape to the first arc; an internal ring has its labels there.
   */
  private double firstArc() {
    return ring.isInternal() && hasLabels() ? ROW + 8 : 10;
  }

  private boolean hasLabels() {
    return !ring.isInUnit() && (ring.getPieces().size() > 1 || !ring.isClosed());
  }

  /** A closed ring that goes right round has no stroke to show. */
  private boolean turnsFreely() {
    return ring.isClosed() && ring.getStroke() >= 360;
  }

  private double arcOfStroke() {
    return Math.min(360, ring.getStroke());
  }

  private double radiusAt(double height) {
    return geometry().place(0, height).radius();
  }

  private static Span arc(double startDegrees, double degrees) {
    return new Span(startDegrees, startDegrees + degrees).times(Math.PI / 180);
  }

  private static Optional<String> designation(Piece piece) {
    return piece instanceof Segment segment
        ? Optional.ofNullable(segment.getDesignation())
        : Optional.empty();
  }
}
