package org.pitchline.core.selection;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.involute.MeshDesign;
import org.pitchline.core.part.PlainParts;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.result.Detail;
import org.pitchline.core.result.FindingCode;
import org.pitchline.core.result.InputException;
import org.pitchline.core.result.Topic;
import org.pitchline.core.spec.MeshSpec;
import org.pitchline.core.spec.PartFigures;
import org.pitchline.core.teeth.InvoluteDescription;

/** Gives a rack or ring the geometry that follows from the user's figures. */
final class UserTracks {
  private UserTracks() {}

  static Rack rack(Rack rack, Listing listing, Ratings given, PartFigures figures) {
    Optional<Toothing.Involute> pinion = figures.mesh().map(UserTracks::pinion);

    if (pinion.isPresent()) {
      if (rack.name().catalogued() || given.has(Rating.TRAVEL) || given.has(Rating.PITCH)) {
        throw new InputException(
            FindingCode.IMPOSSIBLE_PART,
            Topic.RACK.place(Detail.MESH),
            "A mesh sets a rack's travel and pitch, and "
                + rack.name().model()
                + " has its own. Keep one of the two.");
      }
      double travel = Math.PI * pinion.get().referenceDiameter();
      var derived =
          new EnumMap<Rating, Double>(
              Map.of(Rating.TRAVEL, travel, Rating.PITCH, travel / pinion.get().teeth()));
      MeshSpec mesh = figures.mesh().get();
      mesh.build()
          .faceWidth()
          .ifPresent(
              width -> derived.put(Rating.THICKNESS, given.get(Rating.THICKNESS).orElse(width)));
      mesh.rackHeight()
          .ifPresent(height -> derived.put(Rating.HEIGHT, given.get(Rating.HEIGHT).orElse(height)));
      Ratings ratings = given.overriddenBy(derived);
      ToothBuild build =
          mesh.build().noWiderThan(ratings.get(Rating.THICKNESS).orElse(Double.MAX_VALUE));
      Listing described = listing.describedAs(new InvoluteDescription(pinion.get(), build).rack());
      return copy(rack, described, ratings, figures.lengths(), pinion, build);
    }
    return copy(rack, listing, given, figures.lengths(), pinion, rack.toothBuild());
  }

  /** Returns a catalogue rack that is laid in only some of its lengths. */
  static Rack inLengths(Rack rack, List<Double> sizes) {
    return copy(rack, rack.listing(), rack.ratings(), sizes, rack.meshPinion(), rack.toothBuild());
  }

  private static Rack copy(
      Rack rack,
      Listing listing,
      Ratings ratings,
      List<Double> sizes,
      Optional<Toothing.Involute> pinion,
      ToothBuild build) {
    var lengths = new LinkedHashSet<Rack.Length>();
    for (double size : sizes.stream().sorted(Comparator.reverseOrder()).toList()) {
      List<Rack.Length> listed =
          rack.lengths().stream().filter(length -> PartIdentity.same(size, length.size())).toList();
      lengths.addAll(listed.isEmpty() ? List.of(Rack.Length.plain(size)) : listed);
    }
    return new Rack(
        listing,
        ratings,
        rack.gearing(),
        lengths.isEmpty() ? rack.lengths() : List.copyOf(lengths),
        rack.firstHole(),
        rack.axisHeight(),
        rack.taps(),
        rack.dowels(),
        rack.counterbore().filter(published -> !ratings.isUsers(Rating.HOLE_DIAMETER)),
        pinion,
        build);
  }

  private static Toothing.Involute pinion(MeshSpec mesh) {
    try {
      return MeshDesign.pinion(mesh);
    } catch (InputException e) {
      throw new InputException(
          FindingCode.IMPOSSIBLE_PART,
          Topic.RACK.place(Detail.MESH),
          "The rack is built on the mesh " + mesh.name() + ", which is wrong. " + e.getMessage());
    }
  }

  /** A catalogue ring keeps its geometry. The user's own gets what follows from its figures. */
  static Ring ring(Ring ring, Listing listing, Ratings ratings, boolean internal) {
    if (ring.name().catalogued()) {
      return new Ring(
          listing, ratings, ring.gearing(), ring.internal(), ring.segments(), ring.body());
    }
    Ring own = PlainParts.ring(listing, ratings, internal);
    Optional<PlainParts.Conflict> conflict = PlainParts.conflict(own);
    if (conflict.isPresent()) {
      throw new InputException(
          FindingCode.IMPOSSIBLE_PART,
          Topic.RING.place(conflict.get().rating()),
          conflict.get().message());
    }
    return own;
  }
}
