package org.pitchline.catalog.own;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchline.core.part.Motor;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.PlainParts;
import org.pitchline.core.part.Rating;
import org.pitchline.core.part.Ratings;
import org.pitchline.core.part.listing.Guidance;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.Origin;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.part.listing.Provenance;
import org.pitchline.core.part.listing.Trait;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.result.English;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.table.Table;
import org.pitchline.files.table.TableException;
import org.pitchline.files.table.TableRow;

/** Makes a part of each row of the user's table. */
final class PartRows {
  private static final Guidance GUIDANCE = Guidance.NONE.with(Trait.FROM_USERS_TABLE);

  /** Between the entries of a list in one cell. A comma counts only before a space. */
  private static final Pattern LIST = Pattern.compile("\\s*[;/|]\\s*|,\\s+");

  private static final Pattern CURRENCY = Pattern.compile("[\\p{Sc}円元]|\\b[A-Z]{3}\\b");
  private static final Set<String> YES = Set.of("yes", "y", "x", "true", "1");
  private static final Set<String> NO = Set.of("", "no", "n", "false", "0");

  private final List<PartKind> kinds;
  private final PartColumns columns;
  private final Table table;
  private final Origin origin;

  PartRows(Table table, List<PartKind> kinds, PartColumns columns, String fileName) {
    this.kinds = kinds;
    this.columns = columns;
    this.table = table;
    this.origin = new Origin(fileName, Provenance.OWN);
  }

  Part part(TableRow row) throws TableException {
    if (!row.isBlankFrom(table.headings().size())) {
      throw new TableException(
          row.line(),
          "This row has more cells than the heading, so its figures may stand in the wrong columns.");
    }
    Map<Rating, Double> figures = figures(row);
    PartKind kind = kind(row, figures);
    complete(figures);
    Ratings ratings = Ratings.of(figures, origin);
    Listing listing = listing(row, kind, ratings);
    String flange = columns.text(row, Field.FLANGE);
    return switch (kind) {
      case RACK -> PlainParts.rack(listing, ratings, lengths(row));
      case RING -> PlainParts.ring(listing, ratings, internal(row));
      case INDEX_UNIT -> PlainParts.indexUnit(listing, ratings, stations(row));
      case MOTOR ->
          new Motor(
              listing,
              ratings,
              flange.isEmpty() ? List.of() : List.of(new Motor.Flange("", flange)));
      default -> PlainParts.of(kind, listing, ratings);
    };
  }

  private Map<Rating, Double> figures(TableRow row) throws TableException {
    var values = new EnumMap<Rating, Double>(Rating.class);
    for (Map.Entry<Rating, PartColumns.Figures> entry : columns.ratings().entrySet()) {
      PartColumns.Figures figures = entry.getValue();
      String cell = PartColumns.cell(row, figures.column());
      if (!cell.isEmpty()) {
        double factor =
            cell.endsWith("%") && entry.getKey() == Rating.EFFICIENCY
                ? DisplayUnit.PERCENT.toSi(1)
                : figures.factor();
        values.put(
            entry.getKey(),
            factor * number(row, figures.column(), numeral(entry.getKey(), figures, row)));
      }
    }
    return values;
  }

  /** Reads a number that is only a part of its cell, by the marks that the whole table uses. */
  private double number(TableRow row, ColumnHeading column, String numeral) throws TableException {
    var alone = new TableRow(row.line(), Collections.nCopies(column.index() + 1, numeral));
    return table
        .number(alone, column)
        .orElseThrow(
            () ->
                new TableException(
                    row.line(), "The column " + column.quoted() + " has a sign but no number."));
  }

  /** A spreadsheet saves a cell as it shows it, with the currency or the per cent sign. */
  private static String numeral(Rating rating, PartColumns.Figures figures, TableRow row) {
    String cell = PartColumns.cell(row, figures.column());
    return switch (rating) {
      case PRICE -> CURRENCY.matcher(cell).replaceAll("");
      case EFFICIENCY -> cell.replaceFirst("%$", "");
      default -> cell;
    };
  }

  /** A table of units may hold both kinds. One that has a ratio is a ring unit. */
  private PartKind kind(TableRow row, Map<Rating, Double> figures) throws TableException {
    if (kinds.size() == 1) {
      return kinds.get(0);
    }
    boolean geared = figures.containsKey(Rating.RATIO);
    PartKind kind = geared ? PartKind.RING_UNIT : PartKind.INDEX_UNIT;
    var foreign = new ArrayList<String>();
    figures.keySet().stream()
        .filter(rating -> !kind.ratings().contains(rating))
        .forEach(rating -> foreign.add(rating.keyword()));
    if (geared && !columns.text(row, Field.STATIONS).isEmpty()) {
      foreign.add(Field.STATIONS.keyword());
    }
    if (!foreign.isEmpty()) {
      throw new TableException(
          row.line(),
          (geared
                  ? "A unit with a ratio is a ring unit"
                  : "A unit without a ratio is an index unit")
              + ", which has no "
              + English.either(foreign)
              + ".");
    }
    return kind;
  }

  /** Adds the figures that {@code auto} ranks parts by, where they follow from the others. */
  private void complete(Map<Rating, Double> figures) {
    if (kinds.contains(PartKind.MOTOR)
        && figures.keySet().containsAll(Set.of(Rating.RATED_TORQUE, Rating.RATED_SPEED))) {
      figures.putIfAbsent(
          Rating.POWER, figures.get(Rating.RATED_TORQUE) * figures.get(Rating.RATED_SPEED));
    }
    if (figures.keySet().containsAll(Set.of(Rating.PITCH_DIAMETER, Rating.TEETH))) {
      figures.put(
          Rating.PITCH, Math.PI * figures.get(Rating.PITCH_DIAMETER) / figures.get(Rating.TEETH));
    }
  }

  private Listing listing(TableRow row, PartKind kind, Ratings ratings) throws TableException {
    String vendor = columns.text(row, Field.VENDOR);
    String model = columns.text(row, Field.MODEL);
    String code = columns.text(row, Field.CODE);
    String description = columns.text(row, Field.DESCRIPTION);
    String keyword = kind.keyword();
    return new Listing(
        new PartName(
            name(row, Field.VENDOR, "[^A-Za-z0-9_]+", "_").replaceFirst("^(?=\\d)", "_"),
            name(row, Field.MODEL, "[^A-Za-z0-9_.-]+", "-")),
        vendor,
        origin.source(),
        description.isEmpty() ? English.capitalised(keyword) + " " + model : description,
        origin.source(),
        (code.isEmpty() ? model : code) + PlainParts.sizeField(kind, ratings),
        false,
        ratings.has(Rating.BORE) ? GUIDANCE.with(Trait.BUILT_TO_SUIT_MOTOR) : GUIDANCE);
  }

  /**
   * Returns a cell as a name that can be typed, so that "PG 90" is PG-90 and "Müller" is Muller.
   */
  private String name(TableRow row, Field field, String illegal, String joiner)
      throws TableException {
    String cell = columns.text(row, field);
    String plain =
        Normalizer.normalize(cell, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replace("ß", "ss");
    String name =
        plain.replaceAll("^" + illegal + "|" + illegal + "$", "").replaceAll(illegal, joiner);
    if (name.isEmpty()) {
      throw new TableException(
          row.line(),
          cell.isEmpty()
              ? "This row has no " + field.keyword() + "."
              : "The "
                  + field.keyword()
                  + " "
                  + TableException.quote(cell)
                  + " needs a Latin letter or a digit, so that a spec can name it.");
    }
    return name;
  }

  private List<Double> lengths(TableRow row) throws TableException {
    var lengths = new ArrayList<Double>();
    for (String entry : entries(columns.text(row, Field.LENGTHS))) {
      PartColumns.Figures figures = columns.lengths().orElseThrow();
      lengths.add(figures.factor() * number(row, figures.column(), entry));
    }
    return lengths;
  }

  private List<Integer> stations(TableRow row) throws TableException {
    String cell = columns.text(row, Field.STATIONS);
    if (!cell.matches("([1-9]\\d{0,3}([\\s;,/|]+|$))*")) {
      throw new TableException(
          row.line(),
          "The stations "
              + TableException.quote(cell)
              + " are not whole numbers, such as 4 / 6 / 8.");
    }
    return Stream.of(cell.split("\\D+"))
        .filter(entry -> !entry.isEmpty())
        .map(Integer::valueOf)
        .toList();
  }

  private boolean internal(TableRow row) throws TableException {
    String cell = columns.text(row, Field.INTERNAL);
    String word = cell.toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new TableException(
          row.line(), "Under 'internal', write yes or no, not " + TableException.quote(cell) + ".");
    }
    return YES.contains(word);
  }

  private static List<String> entries(String cell) {
    return LIST.splitAsStream(cell).filter(entry -> !entry.isEmpty()).toList();
  }
}
