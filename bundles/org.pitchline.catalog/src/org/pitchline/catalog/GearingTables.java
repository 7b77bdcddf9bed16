package org.pitchline.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchline.core.part.Gearing;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.features.Accuracy;
import org.pitchline.core.part.features.Bolting;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.features.Jig;
import org.pitchline.core.part.features.MountingClass;
import org.pitchline.core.part.features.Tolerances;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.quantity.DisplayUnit;

/** The accuracy, mounting and jig tables that racks and rings share. */
final class GearingTables {
  private final List<Row> accuracy = Row.read("accuracy");
  private final List<Row> mounting = Row.read("mounting");
  private final Map<PartName, Jig> jigs = new HashMap<>();

  private final Vendors vendors;

  GearingTables(Vendors vendors) {
    this.vendors = vendors;
    for (Row row : Row.read("jigs")) {
      jigs.put(row.name(), new Jig(vendors.listing(row), OptionalDouble.empty(), jigBolts(row)));
    }
  }

  /** Gathers what belongs to a row of the product {@code rack} or {@code ring}. */
  Gearing gearing(Row part, String product, Optional<Pinion> pinion) {
    var grades = new ArrayList<Accuracy>();
    for (Row row : matching(accuracy, part, product)) {
      grades.add(accuracy(row));
    }
    var classes = new ArrayList<Tolerances>();
    for (Row row : matching(mounting, part, product)) {
      classes.add(tolerances(row));
    }
    Jig jig = jigs.get(new PartName(part.text("vendor"), part.text("jig")));
    return new Gearing(
        pinion,
        Optional.ofNullable(jig)
            .map(
                found ->
                    new Jig(
                        found.listing(), part.figure("jig_length", DisplayUnit.MM), found.bolts())),
        part.options(),
        List.copyOf(grades),
        List.copyOf(classes),
        vendors
            .seriesOf(part)
            .filter(row -> row.has("most_offset_mm"))
            .map(GearingTables::offsets));
  }

  private static Gearing.Window offsets(Row series) {
    return new Gearing.Window(series.length("least_offset"), series.length("most_offset"));
  }

  private static List<Row> matching(List<Row> table, Row part, String product) {
    var rows = new ArrayList<Row>();
    for (Row row : table) {
      if (product.equals(row.text("product"))
          && covers(row, part, "vendor")
          && covers(row, part, "frame")
          && covers(row, part, "series")) {
        rows.add(row);
      }
    }
    return rows;
  }

  private static boolean covers(Row row, Row part, String column) {
    return "all".equals(row.text(column)) || row.list(column).contains(part.text(column));
  }

  private static Accuracy accuracy(Row row) {

    return new Accuracy(
        row.choice("grade", Grade.class),
        row.figure("error", DisplayUnit.UM),
        row.figure("error_length", DisplayUnit.MM),
        row.figure("joint_error", DisplayUnit.UM),
        row.figure("repeatability", DisplayUnit.UM),
        row.figure("repeatability", DisplayUnit.ARCSEC));
  }

  private static Tolerances tolerances(Row row) {
    return new Tolerances(
        row.choice("level", MountingClass.class),
        row.length("parallelism"),
        row.length("side_whole"),
        row.figure("side_per_piece", DisplayUnit.MM),
        row.figure("joint_step", DisplayUnit.MM),
        row.length("runout"));
  }

  private static List<Bolting> jigBolts(Row row) {
    if (!row.has("bolt")) {
      return List.of();
    }
    return List.of(
        new Bolting(
            "Jig bolts",
            row.text("bolt"),
            OptionalInt.empty(),
            row.figure("bolt_torque", DisplayUnit.NM)),
        new Bolting(
            "Jig set screws",
            row.text("setscrew"),
            OptionalInt.empty(),
            row.figure("setscrew_torque", DisplayUnit.NM)));
  }
}
