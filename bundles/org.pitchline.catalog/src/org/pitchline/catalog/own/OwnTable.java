package org.pitchline.catalog.own;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchline.core.part.Catalog;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.files.table.Table;
import org.pitchline.files.table.TableException;
import org.pitchline.files.table.TableRow;

/**
 * A firm's own table of parts, as a spreadsheet saved it. A table with a fatal fault has no parts:
 * choosing among the rows that happen to be sound would hide the fault.
 *
 * @param fileName by which messages and reports know it
 */
public record OwnTable(String fileName, List<Entry> entries, List<TableFault> faults) {
  /** More faults than these have one cause, most likely, and are only counted. */
  private static final int MOST_FAULTS = 20;

  /** A part, and the line that it stands on. */
  public record Entry(Part part, long line) {}

  /** Reads a table of the parts that a word of the language stands for. */
  static OwnTable read(Path file, List<PartKind> kinds) {
    String fileName = String.valueOf(file.getFileName());
    var faults = new ArrayList<TableFault>();
    List<Entry> entries = List.of();
    try {
      Table table =
          Table.read(file, headings -> PartColumns.isHeading(headings, kinds))
              .orElseThrow(
                  () ->
                      new TableException(
                          "The heading is missing. A table of parts needs a line such as 'vendor;model;"
                              + PartColumns.heading(kinds.get(0).ratings().get(0))
                              + "'."));
      var columns = new PartColumns(table, kinds, faults);
      if (faults.stream().noneMatch(TableFault::fatal)) {
        entries = entries(table, new PartRows(table, kinds, columns, fileName), faults);
      }
    } catch (TableException fault) {
      faults.add(new TableFault(fault.line(), true, fault.getMessage()));
    }
    boolean usable = faults.stream().noneMatch(TableFault::fatal);
    return new OwnTable(fileName, usable ? entries : List.of(), shortened(faults));
  }

  /** Returns the heading of an empty table, with every column that it may have. */
  public static String template(List<PartKind> kinds) {
    Stream<String> fields =
        PartColumns.fieldsOf(kinds).stream()
            .filter(field -> field != Field.NOTE)
            .map(field -> field.keyword() + (field == Field.LENGTHS ? " [mm]" : ""));
    return Stream.concat(fields, PartColumns.ratingsOf(kinds).stream().map(PartColumns::heading))
        .collect(Collectors.joining(",", "", "," + Field.NOTE.keyword()));
  }

  /** Tells whether its parts can be used. */
  public boolean usable() {
    return faults.stream().noneMatch(TableFault::fatal);
  }

  /** Returns a fault for each of its models that a catalogue has already. */
  public List<TableFault> clashesWith(Catalog catalog) {
    var clashes = new ArrayList<TableFault>();
    for (Entry entry : entries) {
      Part part = entry.part();
      List<Part> known = catalog.variants(part.kind(), part.name());
      if (!known.isEmpty()) {
        clashes.add(
            new TableFault(
                entry.line(),
                true,
                part.name()
                    + " is already in "
                    + (known.get(0).published()
                        ? "Pitchline's catalogue"
                        : known.get(0).listing().source())
                    + ". Remove the row, or give it a vendor's name of your own."));
      }
    }
    return shortened(clashes);
  }

  private static List<Entry> entries(Table table, PartRows rows, List<TableFault> faults) {
    var entries = new LinkedHashMap<Identity, Entry>();
    for (TableRow row : table.rows()) {
      try {
        Part part = rows.part(row);
        PartAudit.of(part)
            .forEach(
                fault -> faults.add(new TableFault(row.line(), true, part.name() + ": " + fault)));
        Entry earlier = entries.putIfAbsent(Identity.of(part), new Entry(part, row.line()));
        if (earlier != null) {
          faults.add(
              new TableFault(
                  row.line(),
                  true,
                  part.name()
                      + " is on line "
                      + earlier.line()
                      + " too. Remove or rename one of them."));
        }
      } catch (TableException fault) {
        faults.add(new TableFault(fault.line(), true, fault.getMessage()));
      }
    }
    if (table.rows().isEmpty()) {
      faults.add(
          new TableFault(table.headingLine(), false, "The table has no parts below its heading."));
    }
    return List.copyOf(entries.values());
  }

  /** A reducer has a row for each of its ratios. */
  private record Identity(PartKind kind, String name, OptionalDouble ratio) {
    static Identity of(Part part) {
      return new Identity(
          part.kind(), part.kind().lookupKey(part.name().toString()), part.rating(Rating.RATIO));
    }
  }

  private static List<TableFault> shortened(List<TableFault> faults) {
    if (faults.size() <= MOST_FAULTS + 1) {
      return List.copyOf(faults);
    }
    List<TableFault> rest = faults.subList(MOST_FAULTS, faults.size());
    var shown = new ArrayList<TableFault>(faults.subList(0, MOST_FAULTS));
    shown.add(
        new TableFault(
            rest.get(0).line(),
            rest.stream().anyMatch(TableFault::fatal),
            "From here on there are " + rest.size() + " more faults."));
    return List.copyOf(shown);
  }
}
