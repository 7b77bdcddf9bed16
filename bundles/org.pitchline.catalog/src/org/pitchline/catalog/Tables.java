package org.pitchline.catalog;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.part.Gearing;
import org.pitchline.core.part.Listing;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.PartName;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Ring;

/** Reads the data files, each when its kind of part is first asked for. */
final class Tables {
  private final Vendors vendors;
  private final Map<PartKind, Shelf> shelves = new EnumMap<>(PartKind.class);
  private GearingTables gearing;
  private List<Row> rackLengths;
  private List<Row> boltTorques;

  Tables(Vendors vendors) {
    this.vendors = vendors;
  }

  synchronized Shelf shelf(PartKind kind) {
    if (!shelves.containsKey(kind)) {
      var parts = new ArrayList<Part>();
      for (Row row : Row.read(file(kind))) {
        parts.add(part(kind, row));
      }
      shelves.put(kind, new Shelf(parts));
    }
    return shelves.get(kind);
  }

  synchronized List<Row> boltTorques() {
    if (boltTorques == null) {
      boltTorques = Row.read("bolt_torques");
    }
    return boltTorques;
  }

  private static String file(PartKind kind) {
    return kind == PartKind.GEARBOX
        ? "gearboxes"
        : kind.name().toLowerCase(Locale.ROOT).concat("s");
  }

  private Part part(PartKind kind, Row row) {
    Listing listing = vendors.listing(row);
    return switch (kind) {
      case PINION -> ToothedParts.pinion(row, listing);
      case RACK -> ToothedParts.rack(row, listing, gearing(row, kind), rackLengths());
      case RING -> ToothedParts.ring(row, listing, gearing(row, kind));
      case RING_UNIT ->
          DriveParts.ringUnit(row, listing, referenced(row, PartKind.RING, Ring.class));
      case INDEX_UNIT -> DriveParts.indexUnit(row, listing);
      case GEARBOX ->
          DriveParts.gearbox(row, listing, referenced(row, PartKind.PINION, Pinion.class));
      case MOTOR -> DriveParts.motor(row, listing);
    };
  }

  private Gearing gearing(Row row, PartKind kind) {
    if (gearing == null) {
      gearing = new GearingTables(vendors);
    }
    return gearing.gearing(row, kind.keyword(), referenced(row, PartKind.PINION, Pinion.class));
  }

  private List<Row> rackLengths() {
    if (rackLengths == null) {
      rackLengths = Row.read("rack_lengths");
    }
    return rackLengths;
  }

  /** Follows the column that names another part of the same vendor. */
  private <P extends Part> Optional<P> referenced(Row row, PartKind kind, Class<P> type) {
    return row.optionalText(kind.keyword())
        .map(
            model ->
                type.cast(
                    shelf(kind)
                        .variants(new PartName(row.text("vendor"), model).toString())
                        .get(0)));
  }
}
