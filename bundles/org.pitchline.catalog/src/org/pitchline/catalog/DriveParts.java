package org.pitchline.catalog;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.IndexUnit;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.RingUnit;
import org.pitchline.core.part.features.Accuracy;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.quantity.DisplayUnit;

/** Makes gearboxes, motors and units of their rows. */
final class DriveParts {
  private DriveParts() {}

  static Gearbox gearbox(Row row, Listing listing, Ratings ratings, Optional<Pinion> pinion) {
    List<Accuracy> combined =
        row.has("standard_repeatability_um")
            ? List.of(
                combined(row, Grade.STANDARD, "standard_"),
                combined(row, Grade.PREMIUM, "premium_"))
            : List.of();
    return new Gearbox(listing, ratings, pinion, row.seat(), combined, row.flag("intermittent"));
  }

  static RingUnit ringUnit(Row row, Listing listing, Ratings ratings, Optional<Ring> ring) {
    RingUnit.Bearing bearing =
        row.has("guide_blocks")
            ? new RingUnit.GuideBlocks(
                force(row, "guide_load"),
                force(row, "guide_static_load"),
                row.count("guide_blocks").orElseThrow(),
                row.length("guide_radius"),
                row.length("guide_interval"),
                row.figure("guide_spacing", DisplayUnit.MM))
            : new RingUnit.CrossRoller(
                force(row, "bearing_load"),
                row.length("bearing_diameter"),
                row.length("bearing_offset"));
    return new RingUnit(
        listing,
        ratings,
        row.figure("angle", DisplayUnit.DEG).orElseThrow(),
        ring,
        Optional.of(bearing),
        row.seat());
  }

  static IndexUnit indexUnit(Row row, Listing listing, Ratings ratings) {
    return new IndexUnit(
        listing,
        ratings,
        row.list("stations").stream().map(Integer::valueOf).toList(),
        range(row, "torque", DisplayUnit.NM),
        range(row, "inertia", DisplayUnit.KG_M2),
        row.text("conditions"));
  }

  private static Accuracy combined(Row row, Grade grade, String prefix) {
    return new Accuracy(
        grade,
        row.figure(prefix + "error", DisplayUnit.UM),
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        row.figure(prefix + "repeatability", DisplayUnit.UM),
        OptionalDouble.empty());
  }

  private static IndexUnit.Range range(Row row, String name, DisplayUnit unit) {
    return new IndexUnit.Range(
        row.figure("least_" + name, unit),
        row.figure("most_" + name, unit),
        row.count(name + "_stations"));
  }

  private static double force(Row row, String name) {
    return row.figure(name, DisplayUnit.N).orElseThrow();
  }
}
