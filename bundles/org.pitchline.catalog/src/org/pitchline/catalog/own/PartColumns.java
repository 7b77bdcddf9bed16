package org.pitchline.catalog.own;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.listing.EditDistance;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.table.Table;
import org.pitchline.files.table.TableRow;

/** Which column of a table holds what. A heading that is not understood is never just skipped. */
final class PartColumns {
  /** A column of figures, and the SI value of its unit. */
  record Figures(ColumnHeading column, double factor) {}

  private final List<PartKind> kinds;
  private final long line;
  private final List<TableFault> faults;
  private final Map<Field, ColumnHeading> fields = new EnumMap<>(Field.class);
  private final Map<Rating, Figures> ratings = new EnumMap<>(Rating.class);
  private Optional<Figures> lengths = Optional.empty();

  /** Reads the headings of a table, and adds what is wrong with them to a list. */
  PartColumns(Table table, List<PartKind> kinds, List<TableFault> faults) {
    this.kinds = kinds;
    this.line = table.headingLine();
    this.faults = faults;
    for (ColumnHeading column : table.headings()) {
      if (!column.name().isEmpty()) {
        read(column);
      } else if (table.rows().stream().anyMatch(row -> !row.isBlank(column.index()))) {
        fail("Column " + (column.index() + 1) + " has entries but no heading.");
      }
    }
    for (Field needed : List.of(Field.VENDOR, Field.MODEL)) {
      if (!fields.containsKey(needed)) {
        fail("The table has no column '" + needed.keyword() + "'. A part is named Vendor.Model.");
      }
    }
  }

  /** Returns a heading as the language would write it, so that "Rated torque" is rated_torque. */
  static String keyword(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_");
  }

  /** Tells a heading from a title above it: two of its cells are known. */
  static boolean isHeading(List<ColumnHeading> cells, List<PartKind> kinds) {
    List<String> words = cells.stream().map(cell -> keyword(cell.name())).toList();
    return keywords(kinds).filter(words::contains).count() >= 2;
  }

  /** Returns every rating that a table of these kinds of part may give. */
  static List<Rating> ratingsOf(List<PartKind> kinds) {
    return kinds.stream().flatMap(kind -> kind.ratings().stream()).distinct().toList();
  }

  static List<Field> fieldsOf(List<PartKind> kinds) {
    return Stream.of(Field.values()).filter(field -> field.belongsTo(kinds)).toList();
  }

  /** Returns the heading that is suggested for a rating. */
  static String heading(Rating rating) {
    String unit = rating.unit() == DisplayUnit.KG_M2 ? "kg*cm^2" : rating.unit().symbol();
    return rating.keyword() + (unit.isEmpty() ? "" : " [" + unit + "]");
  }

  Map<Rating, Figures> ratings() {
    return ratings;
  }

  Optional<Figures> lengths() {
    return lengths;
  }

  String text(TableRow row, Field field) {
    return fields.containsKey(field) ? cell(row, fields.get(field)) : "";
  }

  static String cell(TableRow row, ColumnHeading column) {
    return row.isBlank(column.index())
        ? ""
        : row.cell(column.index()).replace('\u00a0', ' ').strip();
  }

  private void read(ColumnHeading column) {
    String keyword = keyword(column.name());
    Optional<Field> field =
        fieldsOf(kinds).stream().filter(each -> each.keyword().equals(keyword)).findFirst();
    List<Rating> named =
        ratingsOf(kinds).stream().filter(each -> each.keyword().equals(keyword)).toList();
    if (field.isPresent()) {
      readField(field.get(), column);
    } else if (named.isEmpty()) {
      reportUnknown(column, keyword);
    } else {
      readRating(named, column);
    }
  }

  private void readField(Field field, ColumnHeading column) {
    if (field != Field.NOTE && fields.put(field, column) != null) {
      reportDoubled(column);
    }
    if (field == Field.LENGTHS) {
      lengths = figures(column, Dimension.LENGTH);
      if (lengths.isEmpty()) {
        reportUnit(column, "lengths [mm]");
      }
    }
  }

  /** Two ratings may share a word, as a life in hours and one in turns; the unit tells which. */
  private void readRating(List<Rating> named, ColumnHeading column) {
    for (Rating rating : named) {
      // A price's unit is its currency, which Pitchline leaves to the user.
      Optional<Figures> figures =
          rating == Rating.PRICE
              ? Optional.of(new Figures(column, 1))
              : figures(column, rating.unit().dimension());
      if (figures.isPresent()) {
        if (ratings.put(rating, figures.get()) != null) {
          reportDoubled(column);
        }
        return;
      }
    }
    reportUnit(column, heading(named.get(0)));
  }

  private static Optional<Figures> figures(ColumnHeading column, Dimension wanted) {
    if (wanted.equals(Dimension.NONE) && column.unit().matches("[-1]?")) {
      return Optional.of(new Figures(column, 1));
    }
    return column
        .unitValue()
        .filter(one -> one.dimension().equals(wanted))
        .map(one -> new Figures(column, one.value()));
  }

  private void reportUnit(ColumnHeading column, String example) {
    String cause =
        column.unit().isEmpty()
            ? " has no unit."
            : column.unitValue().isPresent()
                ? " has a unit of the wrong kind."
                : " has an unknown unit.";
    fail("The column " + column.quoted() + cause + " Write it as in '" + example + "'.");
  }

  private void reportDoubled(ColumnHeading column) {
    fail("There are two columns for " + column.quoted() + ". Remove or rename one of them.");
  }

  /** What looks like a rating must be read or mended. Any other column is the firm's business. */
  private void reportUnknown(ColumnHeading column, String keyword) {
    Optional<String> meant =
        keywords(kinds)
            .filter(
                known -> EditDistance.between(keyword, known) <= Math.max(1, known.length() / 4))
            .min(Comparator.comparingInt(known -> EditDistance.between(keyword, known)));
    String start =
        "The column " + column.quoted() + " is not a figure of a " + kinds.get(0).keyword() + ". ";
    String rename = "Head it 'note' if it is not meant to be read.";
    if (meant.isPresent()) {
      fail(start + "Did you mean '" + meant.get() + "'?");
    } else if (!column.unit().isEmpty() && column.unitValue().isPresent()) {
      fail(
          start
              + "'pitchline catalog --template "
              + kinds.get(0).keyword()
              + "' lists the headings. "
              + rename);
    } else {
      faults.add(new TableFault(line, false, start + rename));
    }
  }

  private static Stream<String> keywords(List<PartKind> kinds) {
    return Stream.concat(
        fieldsOf(kinds).stream().map(Field::keyword),
        ratingsOf(kinds).stream().map(Rating::keyword));
  }

  private void fail(String message) {
    faults.add(new TableFault(line, true, message));
  }
}
