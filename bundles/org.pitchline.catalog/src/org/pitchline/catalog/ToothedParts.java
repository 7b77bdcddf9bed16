package org.pitchline.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchline.core.part.Gearing;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Rack;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.features.Bolting;
import org.pitchline.core.part.features.Counterbore;
import org.pitchline.core.part.features.PinionBody;
import org.pitchline.core.part.features.PinionSupport;
import org.pitchline.core.part.features.Steel;
import org.pitchline.core.part.features.SteelClass;
import org.pitchline.core.part.features.ToothBuild;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;

/** Makes pinions, racks and rings of their rows. */
final class ToothedParts {
  private static final double PRESSURE_ANGLE = Math.toRadians(20);

  private ToothedParts() {}

  static Pinion pinion(Row row, Listing listing, Ratings ratings) {
    OptionalInt preload = row.count("preload_kgf");
    Optional<Bolting> lockBolts =
        row.has("lock_bolt")
            ? Optional.of(
                new Bolting(
                    "Pinion lock bolts",
                    row.text("lock_bolt"),
                    row.count("lock_bolts"),
                    row.figure("lock_torque", DisplayUnit.NM)))
            : Optional.empty();
    return new Pinion(
        listing,
        ratings,
        Optional.of(toothing(row)),
        body(row),
        row.options(),
        row.flag("lubricator"),
        lockBolts,
        preload.isPresent()
            ? OptionalDouble.of(preload.getAsInt() * Quantity.GRAVITY)
            : OptionalDouble.empty(),
        row.figure("mesh_backlash", DisplayUnit.MM));
  }

  static Rack rack(
      Row row, Listing listing, Ratings ratings, Gearing gearing, List<Row> lengthTable) {
    var lengths = new ArrayList<Rack.Length>();
    for (Row length : lengthTable) {
      if (length.text("model").equals(row.text("model"))
          && length.text("vendor").equals(row.text("vendor"))) {
        lengths.add(length(length, false, "side_holes", "mass"));
        if (length.flag("bottom")) {
          lengths.add(
              length(
                  length,
                  true,
                  "bottom_taps",
                  length.has("bottom_mass_kg") ? "bottom_mass" : "mass"));
        }
      }
    }
    Optional<Rack.Taps> taps =
        row.has("tap_thread")
            ? Optional.of(
                new Rack.Taps(
                    row.length("first_tap"),
                    row.length("tap_pitch"),
                    row.length("tap_offset"),
                    row.count("tap_thread").orElseThrow(),
                    row.length("tap_depth")))
            : Optional.empty();
    Optional<Rack.Dowels> dowels =
        row.has("dowel_diameter_mm")
            ? Optional.of(
                new Rack.Dowels(row.length("dowel_distance"), row.length("dowel_diameter")))
            : Optional.empty();
    return new Rack(
        listing,
        ratings,
        gearing,
        List.copyOf(lengths),
        row.figure("first_hole", DisplayUnit.MM),
        row.figure("axis_height", DisplayUnit.MM),
        taps,
        dowels,
        counterbore(row),
        Optional.empty(),
        toothBuild(row));
  }

  static Ring ring(Row row, Listing listing, Ratings ratings, Gearing gearing) {
    int holes = row.count("holes").orElseThrow();
    var segments = new ArrayList<Ring.Segment>();
    if (row.has("k1_teeth")) {
      segments.add(segment(row, "k1_teeth", ""));
    }
    if (row.has("k2_teeth")) {
      segments.add(segment(row, "k2_teeth", "k2_"));
    }
    var body =
        new Ring.Body(
            row.length("centre_distance"),
            row.length("inner_diameter"),
            row.length("outer_diameter"),
            row.length("thickness"),
            row.length("bolt_circle"),
            holes,
            row.length("hole_diameter"),
            row.figure("hole_pitch", DisplayUnit.DEG).orElse(Quantity.TURN / holes),
            counterbore(row),
            row.has("boss_diameter_mm")
                ? Optional.of(
                    new Ring.Boss(row.length("boss_diameter"), row.length("boss_thickness")))
                : Optional.empty());
    return new Ring(
        listing, ratings, gearing, row.flag("internal"), List.copyOf(segments), Optional.of(body));
  }

  private static ToothBuild toothBuild(Row row) {
    return new ToothBuild(
        row.figure("face_width", DisplayUnit.MM),
        row.choices("pinion_steel", SteelClass.class).stream().findFirst().map(Steel::of),
        row.choices("rack_steel", SteelClass.class).stream().findFirst().map(Steel::of),
        row.count("quality"),
        row.choices("support", PinionSupport.class).stream().findFirst());
  }

  private static Optional<Counterbore> counterbore(Row row) {
    return row.has("counterbore_diameter_mm")
        ? Optional.of(
            new Counterbore(row.length("counterbore_diameter"), row.length("counterbore_depth")))
        : Optional.empty();
  }

  private static PinionBody body(Row row) {
    return new PinionBody(
        row.figure("shaft", DisplayUnit.MM),
        row.has("disc_gap_mm")
            ? Optional.of(
                new PinionBody.Discs(
                    row.length("disc_thickness"),
                    row.length("disc_gap"),
                    row.length("hub_diameter")))
            : Optional.empty(),
        row.choices("hand", PinionBody.Winding.class).stream().findFirst());
  }

  private static Toothing toothing(Row row) {
    int teeth = row.count("teeth").orElseThrow();
    double module = row.length("module");
    OptionalDouble helix = row.figure("helix", DisplayUnit.DEG);
    return helix.isPresent()
        ? new Toothing.Involute(
            teeth,
            module,
            helix.getAsDouble(),
            PRESSURE_ANGLE,
            row.figure("shift", DisplayUnit.NONE).orElseThrow())
        : new Toothing.Roller(
            teeth, module * teeth / 2, row.length("pin_diameter"), row.length("pinion_diameter"));
  }

  private static Rack.Length length(Row row, boolean bottom, String holes, String mass) {
    return new Rack.Length(
        row.length("length"),
        row.choice("supply", Rack.Supply.class),
        bottom,
        row.count(holes),
        row.figure(mass, DisplayUnit.KG),
        row.figure("pitch_error", DisplayUnit.UM));
  }

  private static Ring.Segment segment(Row row, String teeth, String prefix) {
    return new Ring.Segment(
        row.count(teeth).orElseThrow(),
        row.count(prefix + "holes").orElseThrow(),
        row.figure(prefix + "inertia", DisplayUnit.KG_M2),
        row.figure(prefix + "mass", DisplayUnit.KG));
  }
}
