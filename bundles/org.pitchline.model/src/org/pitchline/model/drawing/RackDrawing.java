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
import org.pitchline.model.drawing.paper.Side;
import org.pitchline.model.drawing.paper.Span;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.drawing.paper.TextMeasure;
import org.pitchline.model.drawing.shapes.PinionShape;
import org.pitchline.model.drawing.shapes.TrackGeometry;
import org.pitchline.model.drawing.shapes.Underside;
import org.pitchline.model.layout.Hole;
import org.pitchline.model.layout.HoleKind;
import org.pitchline.model.layout.InvolutePinion;
import org.pitchline.model.layout.Joint;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RackRun;

/** A rack run from the side: the stroke above it, and the pieces and their lengths below. */
final class RackDrawing extends TrackDrawing {
  private static final double ROW = 22;

  private final RackRun run;
  private final Optional<Underside> underside;
  private final double bottom;

  RackDrawing(RackRun run) {
    this(run, TrackGeometry.of(run));
  }

  private RackDrawing(RackRun run, TrackGeometry geometry) {
    this(run, geometry, Underside.of(run, geometry.lean()));
  }

  private RackDrawing(RackRun run, TrackGeometry geometry, Optional<Underside> underside) {
    super(run, geometry, underside);
    this.run = run;
    this.underside = underside;
    this.bottom = shapes().get(0).bounds().minY();
  }

  @Override
  public Margins margins() {
    return new Margins(28, 2 * ROW + 6, 28, 3 * ROW + 14);
  }

  @Override
  String remarkOn(Piece piece) {
    return piece.isCut() ? ", cut" : "";
  }

  @Override
  public List<KeyEntry> key() {
    List<KeyEntry> key = super.key();
    if (run.getPinion() instanceof InvolutePinion gear && gear.getHelixAngle() != 0) {
      key.add(new KeyEntry("Helix", Decimals.angle(gear.getHelixAngle()) + handOfRack(gear)));
    }
    addCounterbores(key);
    return key;
  }

  private static String handOfRack(InvolutePinion pinion) {
    return switch (pinion.getHand()) {
      case LEFT -> ", right hand";
      case RIGHT -> ", left hand";
      case UNKNOWN -> ", shown right-handed";
    };
  }

  @Override
  public void drawLines(Pen pen) {
    if (run.getCentreDistance() > 0 && pen.resolves(geometry().pitch() / 8)) {
      Span covered = covered();
      pen.line(
          geometry().place(covered.from(), 0), geometry().place(covered.to(), 0), Style.PITCH_LINE);
    }
    drawJoints(pen);
  }

  @Override
  public void annotate(Pen pen) {
    var dimensions = new Dimensioner(pen);
    double above = paperY(pen, start().bounds().maxY()) - ROW / 2 - 4;
    double below = paperY(pen, bottom);
    String stroke = "stroke " + Decimals.length(run.getStroke());
    dimensions.horizontal(start().centre(), end().centre(), above, stroke);
    if (run.isTooShort()) {
      Point corner = new Point(pen.view().toPaper(end().centre()).x(), above - Lettering.LINE);
      pen.paperLabel("✕ the rack is too short", Lettering.BAD, corner, new Point(-1, -1));
    }

    boolean several = run.getPieces().size() > 1;
    if (several) {
      for (Piece piece : run.getPieces()) {
        Point from = new Point(piece.getStart(), bottom);
        dimensions.link(
            from, from.plus(piece.getSize(), 0), below + 2 * ROW, Decimals.length(piece.getSize()));
      }
    }
    dimensions.horizontal(
        new Point(covered().from(), bottom),
        new Point(covered().to(), bottom),
        below + (several ? 3 : 2) * ROW,
        Decimals.length(covered().size()));
    labelPieces(pen, below + 6);
  }

  /** Labels each piece as fully as its width allows, and the cut ones first. */
  private void labelPieces(Pen pen, double paperY) {
    run.getPieces().stream().filter(Piece::isCut).forEach(piece -> label(pen, piece, paperY));
    double spacing = covered().size() / run.getPieces().size();
    long every = Math.round(Decimals.roundStep(Math.max(1, pen.pixels(ROW) / spacing)));
    for (Piece piece : run.getPieces()) {
      if (!piece.isCut() && (piece.getNumber() == 1 || piece.getNumber() % every == 0)) {
        label(pen, piece, paperY);
      }
    }
  }

  private void label(Pen pen, Piece piece, double paperY) {
    var stretch = new Span(piece.getStart(), piece.getStart() + piece.getSize());
    for (Span seen : geometry().seenIn(pen.window(), stretch)) {
      Lettering lettering = piece.isCut() ? Lettering.CUT : Lettering.STRONG;
      String brief = piece.getNumber() + (piece.isCut() ? " cut" : "");
      String full = brief + " · " + piece.getOrderCode();
      boolean fits = pen.pixels(pen.surface().width(full, lettering) + ROW) < seen.size();
      double x = pen.view().toPaper(new Point(seen.from() + seen.size() / 2, 0)).x();
      pen.paperLabel(fits ? full : brief, lettering, new Point(x, paperY), Side.BELOW);
    }
  }

  @Override
  public List<DetailView> details() {
    List<DetailView> details = new ArrayList<>();
    if (start().radius() == 0 && run.getPieces().get(0).getHoles().isEmpty()) {
      return details;
    }
    details.add(
        new DetailView(
            "Pinion in mesh",
            around(start()),
            new Margins(meshMargin(), 26, 10, 12),
            this::noteMesh));
    run.getJoints().stream().findFirst().map(this::jointDetail).ifPresent(details::add);
    details.add(
        new DetailView(
            "End of the stroke", around(end()), new Margins(14, 12, 34, 34), this::noteEnd));
    return details;
  }

  private double meshMargin() {
    return 20
        + 1.15 * TextMeasure.estimate(Decimals.length(run.getCentreDistance()), Lettering.PLAIN);
  }

  /** The pinion and the rack under it, with the end of the rack if that is near. */
  private Optional<Box> around(PinionShape pinion) {
    Box box = Box.around(pinion.centre(), Math.max(pinion.radius(), geometry().pitch()));
    double rackEnd = pinion == start() ? covered().from() : covered().to();
    double x =
        Math.abs(rackEnd - box.centre().x()) < 1.5 * box.width() ? rackEnd : box.centre().x();
    return Optional.of(box.union(Box.around(new Point(x, bottom), 0)));
  }

  private void noteMesh(Pen pen) {
    var dimensions = new Dimensioner(pen);
    Box box = around(start()).orElseThrow();
    Box paper = pen.view().toPaper(box);
    Point centre = start().centre();
    if (run.getCentreDistance() > 0) {
      dimensions.vertical(
          new Point(box.minX(), 0),
          centre,
          paper.minX() - 10,
          Side.LEFT,
          Decimals.length(centre.y()));
    }
    if (run.getPinion().getOuterDiameter() > 0) {
      double radius = start().radius();
      dimensions.horizontal(
          centre.plus(-radius, 0),
          centre.plus(radius, 0),
          paper.minY() - 7,
          "Ø" + Decimals.length(2 * radius));
    }
  }

  private void noteEnd(Pen pen) {
    double spare = covered().to() - end().centre().x();
    Point rackEnd = new Point(covered().to(), bottom);
    double y = paperY(pen, bottom) + ROW + 2;
    if (spare > 0) {
      var dimensions = new Dimensioner(pen);
      String text = Decimals.length(spare);
      if (!dimensions.horizontal(end().centre(), rackEnd, y, text + " to the end")) {
        dimensions.horizontal(end().centre(), rackEnd, y, text);
      }
    } else if (spare < 0) {
      Point at = new Point(pen.view().frame().centre().x(), y);
      pen.paperLabel(geometry().describe(-spare) + " past the end", Lettering.BAD, at, Side.ABOVE);
    }
  }

  private DetailView jointDetail(Joint joint) {
    double x = joint.getPosition();
    Optional<Hole> before = nearest(joint.getBefore(), x);
    Optional<Hole> after = nearest(joint.getAfter(), x);
    double reach = 1.5 * geometry().pitch();
    var extent =
        new Box(
            Math.min(x - reach, before.map(hole -> hole.getX() - hole.getDiameter()).orElse(x)),
            bottom,
            Math.max(x + reach, after.map(hole -> hole.getX() + hole.getDiameter()).orElse(x)),
            geometry().place(x, geometry().tip()).y());
    return new DetailView(
        titleOf(joint),
        Optional.of(extent),
        new Margins(8, 30, 8, 50),
        pen -> noteJoint(pen, x, before, after));
  }

  private void noteJoint(Pen pen, double x, Optional<Hole> before, Optional<Hole> after) {
    var dimensions = new Dimensioner(pen);
    if (geometry().profile(pen).isPresent()) {
      Point tooth = geometry().place(x - run.getPitch() / 2, geometry().tip());
      String pitch = Decimals.length(run.getPitch());
      dimensions.horizontal(
          tooth, tooth.plus(run.getPitch(), 0), paperY(pen, tooth.y()) - 12, pitch);
    }
    var foot = new Point(x, bottom);
    double y = paperY(pen, bottom) + ROW + 2;
    before.ifPresent(
        hole -> dimensions.horizontal(centreOf(hole), foot, y, Decimals.length(x - hole.getX())));
    after.ifPresent(
        hole -> {
          dimensions.horizontal(foot, centreOf(hole), y, Decimals.length(hole.getX() - x));
          var at = new Point(pen.view().frame().centre().x(), y + 5);
          pen.paperLabel(describe(hole), Lettering.FAINT, at, Side.BELOW);
        });
  }

  private static String describe(Hole hole) {
    return hole.getKind() == HoleKind.TAP
        ? "M"
            + Decimals.length(hole.getDiameter())
            + ", "
            + Decimals.length(hole.getDepth())
            + " deep, from below"
        : "Ø"
            + Decimals.length(hole.getDiameter())
            + " at "
            + Decimals.length(hole.getY())
            + " above the base";
  }

  private Optional<Hole> nearest(int pieceNumber, double x) {
    HoleKind kind = underside.filter(Underside::tapped).isPresent() ? HoleKind.TAP : HoleKind.BOLT;
    return run.getPieces().get(pieceNumber - 1).getHoles().stream()
        .filter(hole -> hole.getKind() == kind)
        .min(Comparator.comparingDouble(hole -> Math.abs(hole.getX() - x)));
  }

  private Point centreOf(Hole hole) {
    return underside
        .filter(Underside::tapped)
        .map(view -> view.centreOf(hole))
        .orElse(new Point(hole.getX(), hole.getY()));
  }

  private static double paperY(Pen pen, double y) {
    return pen.view().toPaper(new Point(0, y)).y();
  }
}
