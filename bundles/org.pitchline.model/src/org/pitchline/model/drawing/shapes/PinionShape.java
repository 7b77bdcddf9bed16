package org.pitchline.model.drawing.shapes;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.geometry.InvoluteTeeth;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.geometry.ToothProfile;
import org.pitchline.model.drawing.paper.Box;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.paper.Pen;
import org.pitchline.model.drawing.paper.Span;
import org.pitchline.model.drawing.paper.Style;
import org.pitchline.model.layout.InvolutePinion;
import org.pitchline.model.layout.Pinion;

/** The pinion at one position, turned so that it meshes. At the end of a stroke it is a phantom. */
public final class PinionShape implements Shape {
  /** A pinion is never drawn smaller than this radius in pixels, so that it can be found. */
  private static final double LEAST_RADIUS = 3;

  private static final int FEW_TEETH = 40;

  private final TrackGeometry geometry;
  private final Pinion pinion;
  private final Role role;
  private final double along;
  private final double gap;
  private final Point centre;
  private final double radius;
  private final Optional<InvoluteTeeth> involute;
  private final Optional<Profiles> profiles;

  /** The gap is the position of the middle of any tooth gap near the pinion. */
  public PinionShape(TrackGeometry geometry, Role role, double position, double gap) {
    this.geometry = geometry;
    this.pinion = geometry.pinion();
    this.role = role;
    this.along = geometry.along(position);
    this.gap = geometry.along(gap);
    this.centre = geometry.pinionCentre(position);
    this.radius = Math.max(pinion.getOuterDiameter(), pinion.getPitchDiameter()) / 2;
    this.involute =
        pinion instanceof InvolutePinion gear
            ? Optional.of(TrackGeometry.involute(gear))
            : Optional.empty();
    this.profiles = involute.map(teeth -> new Profiles(teeth.pinion()));
  }

  public Point centre() {
    return centre;
  }

  public double radius() {
    return radius;
  }

  @Override
  public Role role() {
    return role;
  }

  @Override
  public Box bounds() {
    return Box.around(centre, radius);
  }

  @Override
  public boolean isNear(Point point, double distance) {
    return point.distanceTo(centre) <= radius + distance;
  }

  @Override
  public String description() {
    if (role == Role.STROKE_END) {
      return "End of the stroke\nDrag it to change the stroke";
    }
    String name = pinion.getOrderCode() == null ? "Pinion" : "Pinion: " + pinion.getOrderCode();
    double diameter = pinion.getPitchDiameter();
    return diameter > 0 ? name + "\nPitch diameter " + Decimals.length(diameter) + " mm" : name;
  }

  @Override
  public void draw(Pen pen) {
    boolean phantom = role == Role.STROKE_END;
    if (!pen.resolves(radius / 8)) {
      double seen = Math.max(radius, pen.pixels(LEAST_RADIUS));
      pen.circle(centre, seen, phantom ? Style.PINION_CLEAR : Style.PINION_STEEL);
      return;
    }
    Style steel = phantom ? Style.PINION : Style.PINION_STEEL;
    if (!drawTeeth(pen, steel)) {
      pen.circle(centre, radius, phantom ? Style.PHANTOM : Style.PINION);
    }
    geometry
        .rollerTeeth()
        .ifPresent(
            pins ->
                pins.pinCentres(along, gap)
                    .forEach(pin -> pen.circle(pin, pins.pinRadius(), steel)));

    if (radius > pen.pixels(30) && !phantom) {
      pen.circle(centre, pinion.getPitchDiameter() / 2, Style.PITCH_LINE);
    }
    pen.centreMark(centre, radius / 6, Style.PINION);
  }

  private boolean drawTeeth(Pen pen, Style style) {
    Optional<ToothProfile> profile =
        profiles.flatMap(levels -> levels.forPen(pen, geometry.pitch()));
    if (profile.isPresent()) {
      double first = involute.orElseThrow().pinionGap(along - gap);
      pen.polygon(
          teethInSight(pen, profile.get(), first).stream().map(centre::plus).toList(), style);
    }
    return profile.isPresent();
  }

  /** All the teeth, or the wedge of those that the pen can see of a large pinion. */
  private List<Point> teethInSight(Pen pen, ToothProfile profile, double first) {
    Optional<Span> angles = Span.anglesOf(pen.window().from(centre));
    if (angles.isEmpty() || pinion.getTeeth() < FEW_TEETH) {
      List<Point> all = profile.row(first, pinion.getTeeth());
      return all.subList(1, all.size());
    }
    Span seen = angles.get().times(pinion.getPitchDiameter() / 2);
    double start =
        first + Math.floor((seen.from() - first) / profile.pitch() - 1) * profile.pitch();
    List<Point> wedge = profile.row(start, (int) Math.ceil(seen.size() / profile.pitch()) + 3);
    wedge.add(Point.ORIGIN);
    return wedge;
  }
}
