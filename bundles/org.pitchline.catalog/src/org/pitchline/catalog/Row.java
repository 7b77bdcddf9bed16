package org.pitchline.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.features.Finish;
import org.pitchline.core.part.features.Grade;
import org.pitchline.core.part.features.MotorSeat;
import org.pitchline.core.part.features.Options;
import org.pitchline.core.part.listing.Origin;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.quantity.DisplayUnit;

/** One row of a data file. A column's name ends in its unit, and an empty cell is unknown. */
final class Row {
  private static final Map<DisplayUnit, String> SUFFIXES = suffixes();

  private final CSVRecord cells;

  private Row(CSVRecord cells) {
    this.cells = cells;
  }

  /** Reads a data file of this bundle. */
  static List<Row> read(String table) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (InputStream data = Row.class.getResourceAsStream("data/" + table + ".csv");
        CSVParser parser = CSVParser.parse(data, StandardCharsets.UTF_8, format)) {
      var rows = new ArrayList<Row>();
      for (CSVRecord cells : parser) {
        rows.add(new Row(cells));
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the catalogue table " + table, e);
    }
  }

  String text(String column) {
    return cells.isMapped(column) ? cells.get(column) : "";
  }

  Optional<String> optionalText(String column) {
    return has(column) ? Optional.of(text(column)) : Optional.empty();
  }

  boolean has(String column) {
    return !text(column).isEmpty();
  }

  boolean flag(String column) {
    return "yes".equals(text(column));
  }

  List<String> list(String column) {
    return has(column) ? List.of(text(column).split(";")) : List.of();
  }

  /** Reads a cell of the form {@code a=1;b=2}. */
  Map<String, String> pairs(String column) {
    var pairs = new LinkedHashMap<String, String>();
    for (String pair : list(column)) {
      pairs.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return pairs;
  }

  <E extends Enum<E>> List<E> choices(String column, Class<E> type) {
    var choices = new ArrayList<E>();
    for (String word : list(column)) {
      choices.add(Enum.valueOf(type, word.toUpperCase(Locale.ROOT)));
    }
    return List.copyOf(choices);
  }

  <E extends Enum<E>> E choice(String column, Class<E> type) {
    return choices(column, type).get(0);
  }

  OptionalInt count(String column) {
    return has(column) ? OptionalInt.of(Integer.parseInt(text(column))) : OptionalInt.empty();
  }

  /** Returns a figure in SI units, from the column of this name and unit. */
  OptionalDouble figure(String name, DisplayUnit unit) {
    String cell = text(name.concat(SUFFIXES.get(unit)));
    return cell.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(unit.toSi(Double.parseDouble(cell)));
  }

  /** Returns a length in metres that the row must have. */
  double length(String name) {
    return figure(name, DisplayUnit.MM).orElseThrow();
  }

  PartName name() {
    return new PartName(text("vendor"), text("model"));
  }

  /** Returns every rating that has a column of its own name and unit. */
  Ratings ratings(Origin origin) {
    var values = new EnumMap<Rating, Double>(Rating.class);
    for (Rating rating : Rating.values()) {
      OptionalDouble figure = figure(rating.keyword(), rating.unit());
      if (figure.isPresent()) {
        values.put(rating, figure.getAsDouble());
      }
    }
    return Ratings.of(values, origin);
  }

  Options options() {
    return new Options(choices("grades", Grade.class), choices("finishes", Finish.class));
  }

  MotorSeat seat() {
    List<Double> bores =
        list("bores_mm").stream()
            .map(bore -> DisplayUnit.MM.toSi(Double.parseDouble(bore)))
            .toList();
    return new MotorSeat(bores, optionalText("flange_family"), list("flanges"));
  }

  private static Map<DisplayUnit, String> suffixes() {
    var suffixes = new EnumMap<DisplayUnit, String>(DisplayUnit.class);
    for (DisplayUnit unit : DisplayUnit.values()) {
      suffixes.put(unit, "_".concat(unit.name().toLowerCase(Locale.ROOT)));
    }
    suffixes.put(DisplayUnit.NONE, "");
    suffixes.put(DisplayUnit.PERCENT, "_pct");
    suffixes.put(DisplayUnit.M_PER_S, "_m_s");
    suffixes.put(DisplayUnit.KG_M2, "_kgm2");
    return suffixes;
  }
}
