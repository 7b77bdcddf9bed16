package org.pitchline.export.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitchline.export.brep.Vector3;
import org.pitchline.export.solid.Product.Occurrence;
import org.pitchline.model.drawing.paper.Decimals;
import org.pitchline.model.drawing.shapes.TrackGeometry;
import org.pitchline.model.layout.Piece;
import org.pitchline.model.layout.RackRun;
import org.pitchline.model.layout.Ring;
import org.pitchline.model.layout.Track;

/** Places the pieces and the pinion of one drive, in the frame of its axis. */
record DriveSolids(Track track, Components components, boolean plain, Consumer<String> omit) {
  /** Returns nothing, and tells why, if the section of the track is not known. */
  List<Occurrence> members() {
    Optional<String> lack = whatIsMissing();
    if (lack.isPresent()) {
      omit.accept("It is left out, because " + lack.get() + ".");
      return List.of();
    }
    TrackGeometry geometry = TrackGeometry.of(track);
    TrackSection section = TrackSection.of(track, geometry, plain);
    if (section.root() <= section.back()) {
      omit.accept("It is left out, because its teeth are as deep as the rack is high.");
      return List.of();
    }
    List<Occurrence> members = new ArrayList<>();
    track.getPieces().forEach(piece -> members.add(place(piece, geometry, section)));
    if (track instanceof Ring ring && ring.isInUnit()) {
      omit.accept("Of the unit, only the ring and the pinion are shown.");
    } else if (track.getPieces().stream().anyMatch(piece -> piece.getHoles().isEmpty())) {
      omit.accept("The fixing holes are left out, because their places are not known.");
    }
    PlacedPinion.of(track, geometry, plain, omit).map(this::place).ifPresent(members::add);
    return members;
  }

  private Optional<String> whatIsMissing() {
    if (track instanceof Ring ring) {
      boolean known =
          ring.getInnerDiameter() > 0 && ring.getOuterDiameter() > 0 && ring.getThickness() > 0;
      return known
          ? Optional.empty()
          : Optional.of("the ring's bore, outer diameter and thickness are not known");
    }
    boolean high = ((RackRun) track).getHeight() > 0;
    if (track.getThickness() > 0) {
      return high ? Optional.empty() : Optional.of("the rack's height is not given");
    }
    return Optional.of(
        high
            ? "the rack's thickness is not given"
            : "the rack's height and thickness are not given");
  }

  private Occurrence place(Piece piece, TrackGeometry geometry, TrackSection section) {
    String size = geometry.describe(piece.getSize());
    String code = nameOr(piece.getOrderCode(), geometry.isRound() ? "Ring" : "Rack");
    Product product =
        components.find(
            // What the buyer cuts is bought under the code of a whole piece.
            piece.getStockSize() > 0 ? code + " cut to " + size : code,
            (geometry.isRound() ? "Ring, " : "Rack, ")
                + size
                + (piece.getTeeth() > 0 ? ", " + piece.getTeeth() + " teeth" : ""),
            Drilling.drill(piece, geometry, section, omit));
    return geometry.isRound()
        ? new Occurrence(product, Vector3.ORIGIN, Math.toRadians(piece.getStart()))
        : new Occurrence(product, Vector3.X.times(piece.getStart()), 0);
  }

  private Occurrence place(PlacedPinion pinion) {
    Product product =
        components.find(
            nameOr(
                track.getPinion().getOrderCode(),
                "Pinion for " + nameOr(track.getPart(), "the rack")),
            "Pinion, "
                + track.getPinion().getTeeth()
                + " teeth, Ø"
                + Decimals.length(track.getPinion().getOuterDiameter()),
            pinion.blueprint());
    var origin = new Vector3(pinion.centre().x(), pinion.centre().y(), track.getThickness() / 2);
    return new Occurrence(product, origin, pinion.turn());
  }

  private static String nameOr(String code, String kind) {
    return Objects.toString(code, "").isBlank() ? kind : code;
  }
}
