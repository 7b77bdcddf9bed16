package org.pitchline.catalog;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.part.listing.Trait;

/**
 * Makes motors of two tables. The reducer vendor's list has flange codes and little else. The
 * makers' data sheets have what a sizing needs. Many motors are in both.
 */
final class MotorTables {
  private final Vendors vendors;

  MotorTables(Vendors vendors) {
    this.vendors = vendors;
  }

  List<Part> read() {
    var sheets = new LinkedHashMap<PartName, Row>();
    for (Row sheet : Row.read("motor_sheets")) {
      sheets.put(sheet.name(), sheet);
    }
    var motors = new ArrayList<Part>();
    for (Row listed : Row.read("motors")) {
      Row sheet = sheets.remove(listed.name());
      Ratings ratings = sheet == null ? ratings(listed) : merged(ratings(sheet), ratings(listed));
      motors.add(motor(sheet == null ? listed : sheet, ratings, flanges(listed)));
    }
    for (Row sheet : sheets.values()) {
      motors.add(motor(sheet, ratings(sheet), List.of()));
    }
    return motors;
  }

  private Ratings ratings(Row row) {
    return row.ratings(vendors.origin(row));
  }

  /** Where the two tables differ, the lower rating is the safe one. */
  private static Ratings merged(Ratings sheet, Ratings listed) {
    var lower = new ArrayList<Rating>();
    for (Rating rating : listed.known()) {
      if (listed.get(rating).orElseThrow() < sheet.get(rating).orElse(Double.MAX_VALUE)) {
        lower.add(rating);
      }
    }
    return sheet.taking(lower, listed);
  }

  private Motor motor(Row row, Ratings ratings, List<Motor.Flange> flanges) {
    Listing listing = vendors.listing(row);
    return new Motor(listing, ratings, flanges, Optional.of(brakeVersion(row, listing)));
  }

  /** Without the brake version's own code, the order keeps the field open. */
  private Motor.BrakeVersion brakeVersion(Row row, Listing plain) {
    var figures = new EnumMap<Rating, Double>(Rating.class);
    for (Rating rating : List.of(Rating.INERTIA, Rating.MASS, Rating.BRAKE_TORQUE)) {
      OptionalDouble figure = row.figure("braked_".concat(rating.keyword()), rating.unit());
      if (figure.isPresent()) {
        figures.put(rating, figure.getAsDouble());
      }
    }
    var listing =
        new Listing(
            plain.name(),
            plain.company(),
            plain.series(),
            plain.description(),
            plain.source(),
            row.optionalText("braked_order_code").orElse(plain.codePattern().concat("{brake}")),
            plain.codeInPart(),
            plain.guidance().with(Trait.BRAKED));
    return new Motor.BrakeVersion(listing, Ratings.of(figures, vendors.origin(row)));
  }

  private static List<Motor.Flange> flanges(Row row) {
    var flanges = new ArrayList<Motor.Flange>();
    for (Map.Entry<String, String> flange : row.pairs("flanges").entrySet()) {
      flanges.add(new Motor.Flange(flange.getKey(), flange.getValue()));
    }
    return List.copyOf(flanges);
  }
}
