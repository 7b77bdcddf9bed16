package org.pitchline.catalog;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchline.core.part.Gearing;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Pinion;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.Ring;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.PartName;

/** Reads the data files, each when its kind of part is first asked for. */
final class Tables {
  private final Vendors vendors;
  private final Map<PartKind, Shelf> shelves = new EnumMap<>(PartKind.class);
  private GearingTables gearing;
  private List<Row> rackLengths;
  private List<Row> boltTorques;

  /** Makes one kind of part of a row, and of what every kind reads from it. */
  private interface RowReader {
    Part part(Row row, Listing listing, Ratings ratings);
  }

  Tables(Vendors vendors) {
    this.vendors = vendors;
  }

  synchronized Shelf shelf(PartKind kind) {
    if (!shelves.containsKey(kind)) {
      shelves.put(kind, new Shelf(kind, read(kind)));
    }
    return shelves.get(kind);
  }

  synchronized List<Row> boltTorques() {
    if (boltTorques == null) {
      boltTorques = Row.read("bolt_torques");
    }
    return boltTorques;
  }

  private List<Part> read(PartKind kind) {
    return switch (kind) {
      case PINION -> read(ToothedParts::pinion, "pinions");
      case RACK -> read(this::rack, "racks");
      case RING -> read(this::ring, "rings");
      case RING_UNIT -> read(this::ringUnit, "ring_units");
      case INDEX_UNIT -> read(DriveParts::indexUnit, "index_units");
      case GEARBOX -> read(this::gearbox, "gearboxes", "planetary_gearboxes");
      case MOTOR -> new MotorTables(vendors).read();
    };
  }

  private List<Part> read(RowReader reader, String... tables) {
    var parts = new ArrayList<Part>();
    for (String table : tables) {
      for (Row row : Row.read(table)) {
        parts.add(reader.part(row, vendors.listing(row), row.ratings(vendors.origin(row))));
      }
    }
    return parts;
  }

  private Part rack(Row row, Listing listing, Ratings ratings) {
    return ToothedParts.rack(row, listing, ratings, gearing(row, PartKind.RACK), rackLengths());
  }

  private Part ring(Row row, Listing listing, Ratings ratings) {
    return ToothedParts.ring(row, listing, ratings, gearing(row, PartKind.RING));
  }

  private Part ringUnit(Row row, Listing listing, Ratings ratings) {
    return DriveParts.ringUnit(row, listing, ratings, referenced(row, PartKind.RING, Ring.class));
  }

  private Part gearbox(Row row, Listing listing, Ratings ratings) {
    return DriveParts.gearbox(
        row, listing, ratings, referenced(row, PartKind.PINION, Pinion.class));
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
