package org.pitchline.model.drawing.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.InvoluteTeeth;
import org.pitchline.core.geometry.PitchCurve;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.geometry.RollerTeeth;
import org.pitchline.core.geometry.ToothForm;
import org.pitchline.core.geometry.ToothProfile;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Span;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.layout.Hand;
import org.pitchline.model.layout.InvolutePinion;
import org.pitchline.model.layout.Pinion;
import org.pitchline.model.layout.RackRun;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.RollerPinion;
import org.pitchline.model.layout.Track;

/**
 * The geometry that all pieces of a track share. It hides whether the track is straight or round: a
 * <em>position</em> is in the track's own unit, millimetres or degrees, and a <em>height</em> is
 * millimetres from the pitch curve towards the pinion.
 */
public final class TrackGeometry {
  private static final double USUAL_PITCH = 10;

  private final PitchCurve curve;
  private final double pitch;
  private final double back;
  private final double tip;
  private final Pinion pinion;
  private final Optional<ToothForm> form;
  private final Optional<Profiles> profiles;
  private final double root;

  private TrackGeometry(PitchCurve curve, double pitch, double back, double tip, Pinion pinion) {
    this.curve = curve;
    this.pitch = pitch;
    this.back = back;
    this.tip = tip;
    this.pinion = pinion;
    this.form = formOfTeeth();
    this.profiles = form.map(Profiles::new);
    this.root = profiles.map(Profiles::root).orElse(tip);
  }

  public static TrackGeometry of(Track track) {
    return track instanceof Ring ring ? round(ring) : straight((RackRun) track);
  }

  /** What is not known of a rack, and so is 0, is made up in the usual proportions. */
  private static TrackGeometry straight(RackRun run) {
    Pinion pinion = run.getPinion();
    double centreHeight = run.getCentreDistance();
    double step = run.getPitch() > 0 ? run.getPitch() : USUAL_PITCH;
    double top = run.getHeight() > 0 ? run.getHeight() : 2.5 * step;
    double addendum = pinion instanceof InvolutePinion gear ? gear.getNormalModule() : 0;
    double line = centreHeight > 0 ? centreHeight - axisAbovePitchCurve(pinion) : top - addendum;
    return new TrackGeometry(new PitchCurve.Line(line), step, -line, top - line, pinion);
  }

  /** A ring of unknown section becomes a band two pitches wide, on which the pinion rolls. */
  private static TrackGeometry round(Ring ring) {
    // Printed pitch diameters are rounded; the centre distance and the teeth give them exactly.
    var circle =
        ring.getPinion() instanceof RollerPinion roller
            ? PitchCurve.Circle.ofRing(
                ring.getCentreDistance(), ring.getTeeth(), roller.getTeeth(), ring.isInternal())
            : new PitchCurve.Circle(ring.getPitchDiameter() / 2, ring.isInternal());
    double pitch =
        ring.getTeeth() > 0 ? Span.TURN * circle.radius() / ring.getTeeth() : USUAL_PITCH;
    if (ring.getInnerDiameter() == 0 || ring.getOuterDiameter() == 0) {
      return new TrackGeometry(
          circle, pitch, -Math.min(2 * pitch, circle.radius() / 3), 0, ring.getPinion());
    }
    double inner = circle.heightOf(ring.getInnerDiameter() / 2);
    double outer = circle.heightOf(ring.getOuterDiameter() / 2);
    return new TrackGeometry(
        circle, pitch, Math.min(inner, outer), Math.max(inner, outer), ring.getPinion());
  }

  /** Returns whether positions are degrees. */
  public boolean isRound() {
    return curve instanceof PitchCurve.Circle;
  }

  /** Returns the millimetres along the pitch curve that a change of position stands for. */
  public double along(double position) {
    return curve instanceof PitchCurve.Circle circle
        ? Math.toRadians(position) * circle.radius()
        : position;
  }

  /** Returns the position of a point; on a ring, the one within half a turn of a guess. */
  public double positionOf(Point point, double guess) {
    return isRound()
        ? guess + Math.IEEEremainder(Math.toDegrees(point.angle()) - guess, 360)
        : point.x();
  }

  /** Returns a position or size as the user reads it, with its unit. */
  public String describe(double size) {
    return isRound() ? Decimals.angle(size) : Decimals.length(size) + " mm";
  }

  /** Returns the axis of the pinion when it stands at a position. */
  public Point pinionCentre(double position) {
    return place(position, axisAbovePitchCurve(pinion));
  }

  /** Draws a line across the track that sticks out by some pixels on either side. */
  public void drawAcross(Pen pen, double position, double overshoot, Style style) {
    double extra = pen.pixels(overshoot);
    pen.line(place(position, back - extra), place(position, tip + extra), style);
  }

  public Point place(double position, double height) {
    return curve.place(along(position), height);
  }

  public double heightOf(Point point) {
    return curve instanceof PitchCurve.Circle circle
        ? circle.heightOf(point.radius())
        : point.y() - curve.place(0, 0).y();
  }

  /** The stretch along the pitch curve that a window can show, unless it is the whole circle. */
  public Optional<Span> seenIn(Box window) {
    return curve instanceof PitchCurve.Circle circle
        ? Span.anglesOf(window).map(angles -> angles.times(circle.radius()))
        : Optional.of(new Span(window.minX(), window.maxX()));
  }

  /** The parts of a stretch along the pitch curve that a window can show. */
  public List<Span> seenIn(Box window, Span stretch) {
    return seenIn(window)
        .map(seen -> isRound() ? stretch.within(seen, along(360)) : stretch.within(seen))
        .orElse(List.of(stretch));
  }

  /** Points at one height from one distance along the curve to another, in either direction. */
  public List<Point> edge(double from, double to, double height, double tolerance) {
    int steps = 1;
    if (curve instanceof PitchCurve.Circle circle) {
      double radius = curve.place(0, height).radius();
      double step = circle.radius() * Math.min(0.3, Math.sqrt(8 * tolerance / radius));
      steps = Math.max(1, (int) Math.ceil(Math.abs(to - from) / step));
    }
    List<Point> points = new ArrayList<>(steps + 1);
    for (int i = 0; i <= steps; i++) {
      points.add(curve.place(from + (to - from) * i / steps, height));
    }
    return points;
  }

  public Optional<ToothProfile> profile(Pen pen) {
    return profiles.flatMap(levels -> levels.forPen(pen, pitch));
  }

  public Optional<RollerTeeth> rollerTeeth() {
    return form.filter(RollerTeeth.class::isInstance).map(RollerTeeth.class::cast);
  }

  /** Returns the true form of the teeth, where it is known. */
  public Optional<ToothForm> toothForm() {
    return form;
  }

  /**
   * Returns how far the teeth and the ends of a rack move in x for each millimetre towards the
   * viewer. Under a left-hand pinion, the rack is right-handed and they move to the left.
   */
  public double lean() {
    if (!(pinion instanceof InvolutePinion gear) || gear.getHelixAngle() == 0) {
      return 0;
    }
    double slope = Math.tan(Math.toRadians(gear.getHelixAngle()));
    return gear.getHand() == Hand.RIGHT ? slope : -slope;
  }

  public PitchCurve curve() {
    return curve;
  }

  public Pinion pinion() {
    return pinion;
  }

  public double pitch() {
    return pitch;
  }

  /** The height of the face opposite the teeth. */
  public double back() {
    return back;
  }

  double root() {
    return root;
  }

  public double tip() {
    return tip;
  }

  public static InvoluteTeeth involute(InvolutePinion pinion) {
    return new InvoluteTeeth(
        pinion.getTeeth(),
        pinion.getNormalModule(),
        Math.toRadians(pinion.getHelixAngle()),
        Math.toRadians(pinion.getPressureAngle()),
        pinion.getShift());
  }

  private Optional<ToothForm> formOfTeeth() {
    if (pinion instanceof RollerPinion roller) {
      return Optional.of(
          new RollerTeeth(
              curve,
              roller.getTeeth(),
              pitch * roller.getTeeth() / Span.TURN,
              roller.getPinCircleDiameter() / 2,
              roller.getPinDiameter() / 2,
              tip));
    }
    if (pinion instanceof InvolutePinion gear && curve instanceof PitchCurve.Line line) {
      return Optional.of(involute(gear).rack(line.y()));
    }
    return Optional.empty();
  }

  private static double axisAbovePitchCurve(Pinion pinion) {
    double shift =
        pinion instanceof InvolutePinion gear ? gear.getShift() * gear.getNormalModule() : 0;
    return pinion.getPitchDiameter() / 2 + shift;
  }
}
