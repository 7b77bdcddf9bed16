package org.pitchline.export.solid;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitchline.core.geometry.InvoluteTeeth;
import org.pitchline.core.geometry.Point;
import org.pitchline.core.geometry.RollerTeeth;
import org.pitchline.export.solid.PinionBlueprint.PinCircle;
import org.pitchline.model.drawing.shapes.TrackGeometry;
import org.pitchline.model.layout.Hand;
import org.pitchline.model.layout.InvolutePinion;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RollerPinion;
import org.pitchline.model.layout.Track;

/**
 * The pinion at the start of the stroke, turned so that it meshes as it does in the drawing.
 *
 * @param turn radians clockwise
 */
record PlacedPinion(PinionBlueprint blueprint, Point centre, double turn) {
  /** Returns the pinion of a track, as far as it is known, and tells what is left out. */
  static Optional<PlacedPinion> of(
      Track track, TrackGeometry geometry, boolean plain, Consumer<String> omit) {
    double along = geometry.along(track.getStrokeStart());
    double gap = geometry.along(pieceUnder(track).getStart());
    if (track.getPinion() instanceof RollerPinion roller) {
      RollerTeeth teeth = geometry.rollerTeeth().orElseThrow();
      Point centre = geometry.curve().place(along, teeth.pitchRadius());
      Point pin = teeth.pinCentres(along, gap).get(0).plus(-centre.x(), -centre.y());
      double room = teeth.pitchRadius() - geometry.tip();
      return Optional.of(
          new PlacedPinion(
              roller(roller, track.getThickness(), room, plain, omit), centre, pin.angle()));
    }
    if (track.getPinion() instanceof InvolutePinion gear && !geometry.isRound()) {
      double turn =
          TrackGeometry.involute(gear).pinionGap(along - gap) / (gear.getPitchDiameter() / 2);
      Point centre = geometry.pinionCentre(track.getStrokeStart());
      return gear(gear, track.getThickness(), geometry.lean(), plain, omit)
          .map(blueprint -> new PlacedPinion(blueprint, centre, turn));
    }
    omit.accept("The teeth and the pinion are left out, because their form is not known.");
    return Optional.empty();
  }

  private static Piece pieceUnder(Track track) {
    List<Piece> pieces = track.getPieces();
    return pieces.stream()
        .filter(piece -> piece.getStart() <= track.getStrokeStart())
        .reduce((earlier, later) -> later)
        .orElse(pieces.get(0));
  }

  /** The room is from the pinion's axis to the tips of the track. */
  private static PinionBlueprint roller(
      RollerPinion pinion, double thickness, double room, boolean plain, Consumer<String> omit) {
    double circle = pinion.getPinCircleDiameter();
    double pin = pinion.getPinDiameter();
    double hub = pinion.getHubDiameter();
    boolean known = pinion.getDiscThickness() > 0 && pinion.getDiscGap() > 0 && hub > 0;
    boolean fits =
        pinion.getDiscGap() > thickness
            && hub < Math.min(2 * room, circle - pin)
            && pinion.getOuterDiameter() > circle + pin;
    if (known && fits) {
      return new PinionBlueprint.Cage(
          new PinCircle(plain ? 0 : pinion.getTeeth(), circle, pin),
          pinion.getOuterDiameter(),
          pinion.getDiscThickness(),
          pinion.getDiscGap(),
          hub,
          bore(pinion.getBore(), hub, omit));
    }
    omit.accept(
        "The pinion's discs, hub and bore are left out, because "
            + (known ? "they do not suit the sizes that you gave" : "their sizes are not published")
            + (plain
                ? ". A roller that touches the track marks its axis."
                : ". Its pins are shown as long as the track is thick."));
    return plain
        ? new PinionBlueprint.Blank(2 * Math.max(room - ToothOutline.RELIEF, pin / 2), thickness, 0)
        : new PinionBlueprint.BarePins(new PinCircle(pinion.getTeeth(), circle, pin), thickness);
  }

  private static Optional<PinionBlueprint> gear(
      InvolutePinion pinion, double width, double lean, boolean plain, Consumer<String> omit) {
    InvoluteTeeth form = TrackGeometry.involute(pinion);
    double radius = pinion.getPitchDiameter() / 2;
    double rootDiameter = 2 * (radius + form.pinion().profile(1).root());
    if (rootDiameter < pinion.getNormalModule()) {
      omit.accept("The pinion is left out, because its teeth leave no steel at its centre.");
      return Optional.empty();
    }
    omit.accept("The pinion's own width is not known, so it is shown as wide as the rack.");
    if (lean != 0 && pinion.getHand() == Hand.UNKNOWN) {
      omit.accept(
          "The hand of the helix is not known. The rack is shown right-handed, as most are.");
    }
    double bore = bore(pinion.getBore(), rootDiameter, omit);
    return Optional.of(
        plain
            ? new PinionBlueprint.Blank(rootDiameter, width, bore)
            : new PinionBlueprint.Gear(
                ToothOutline.of(form.pinion(), ToothOutline.RELIEF),
                pinion.getTeeth(),
                pinion.getOuterDiameter(),
                lean / radius,
                width,
                bore));
  }

  private static double bore(double bore, double body, Consumer<String> omit) {
    if (bore > 0 && bore < body) {
      return bore;
    }
    omit.accept(
        "The pinion's bore is left out, because "
            + (bore > 0 ? "it is too large for the pinion." : "its size is not known."));
    return 0;
  }
}
