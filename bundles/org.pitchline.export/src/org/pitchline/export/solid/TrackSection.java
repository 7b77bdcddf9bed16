package org.pitchline.export.solid;

import java.util.Optional;
import org.pitchline.core.geometry.PitchCurve;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.geometry.RollerTeeth;
import org.pitchline.core.geometry.ToothForm;
import org.pitchline.export.brep.Contour;
import org.pitchline.model.drawing.shapes.TrackGeometry;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.Track;

/**
 * What all the pieces of a track have in common. Heights are from the pitch curve towards the
 * pinion, as in {@link TrackGeometry}.
 *
 * @param back the height of the face opposite the teeth
 * @param root the height of the solid steel under the teeth
 * @param teeth empty for a plain bar or band, which reaches up to the tips
 * @param lean how far the teeth and the ends of a helical rack move in x for each unit of z
 * @param boss the thicker band around the bore of a ring in one piece
 */
record TrackSection(
    PitchCurve curve,
    double back,
    double root,
    double tip,
    Optional<ToothOutline> teeth,
    double thickness,
    double lean,
    Optional<Hub> boss) {
  /** A band that stands out from both faces by the same amount. */
  record Hub(double diameter, double overhang) {}

  static TrackSection of(Track track, TrackGeometry geometry, boolean plain) {
    Optional<ToothOutline> teeth =
        geometry.toothForm().map(form -> ToothOutline.of(relieved(form), 0));
    return new TrackSection(
        geometry.curve(),
        geometry.back(),
        teeth.map(ToothOutline::root).orElse(geometry.tip()),
        geometry.tip(),
        plain ? Optional.empty() : teeth,
        track.getThickness(),
        geometry.lean(),
        bossOf(track));
  }

  /** Pins keep their true size, so the gaps are cut for larger ones. */
  private static ToothForm relieved(ToothForm form) {
    return form instanceof RollerTeeth gaps
        ? new RollerTeeth(
            gaps.curve(),
            gaps.pins(),
            gaps.pitchRadius(),
            gaps.pinCircleRadius(),
            gaps.pinRadius() + ToothOutline.RELIEF,
            gaps.tip())
        : form;
  }

  private static Optional<Hub> bossOf(Track track) {
    return track instanceof Ring ring
            && ring.getBossThickness() > ring.getThickness()
            && ring.getPieces().get(0).getSize() >= 360
        ? Optional.of(
            new Hub(ring.getBossDiameter(), (ring.getBossThickness() - ring.getThickness()) / 2))
        : Optional.empty();
  }

  boolean isInternal() {
    return curve instanceof PitchCurve.Circle circle && circle.internal();
  }

  /** Returns the outline of a piece with two ends. Its last link but one is the back. */
  Contour outline(double length) {
    Point start = curve.place(0, teeth.isPresent() ? root : tip);
    var contour = new Contour.Builder(start);
    teeth.ifPresentOrElse(
        row -> row.addRow(contour, length),
        () -> ToothOutline.follow(contour, curve, curve.place(length, tip), true));
    contour.lineTo(curve.place(length, back));
    ToothOutline.follow(contour, curve, curve.place(0, back), false);
    contour.lineTo(start);
    return contour.build(isInternal());
  }

  /** Returns the toothed side of a ring in one piece. */
  Contour toothedCircle(double length) {
    return teeth
        .map(row -> row.around(row.teethIn(length), isInternal()))
        .orElseGet(() -> circle(tip, !isInternal()));
  }

  /** Returns the smooth side of a ring in one piece. */
  Contour backCircle() {
    return circle(back, isInternal());
  }

  private Contour circle(double height, boolean outside) {
    Contour disc = Contour.disc(Point.ORIGIN, 2 * curve.place(0, height).radius());
    return outside ? disc : disc.inverted();
  }
}
