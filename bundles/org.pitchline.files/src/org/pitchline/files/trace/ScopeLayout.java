package org.pitchline.files.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.table.NumberReader;
import org.pitchline.files.table.Separator;
import org.pitchline.files.table.TableFile;
import org.pitchline.files.table.TableRow;

/**
 * The export of TwinCAT Scope. Each channel, or group of channels, has a time column in ms before
 * it. Above the samples stand rows of settings, with the setting's name over each time column:
 *
 * <pre>
 * Name;ActPos;Name;ActVelo
 * Unit;mm;Unit;mm/s
 * 0;12.5;0;0.0
 * </pre>
 */
final class ScopeLayout {
  private static final String NAME = "name";
  private static final String SAMPLE_TIME = "sampletime[ms]";

  private final Separator separator;
  private final Map<String, TableRow> settings = new HashMap<>();

  private ScopeLayout(Separator separator) {
    this.separator = separator;
  }

  static Optional<TraceLayout> find(TableFile file, List<String> lines) {
    for (Separator separator : List.of(Separator.SEMICOLON, Separator.TAB, Separator.COMMA)) {
      var scope = new ScopeLayout(separator);
      for (int at = 0; at < lines.size(); at++) {
        var row = new TableRow(at + 1L, separator.split(lines.get(at)));
        if (NumberReader.isNumber(row.cell(0)) && NumberReader.isNumber(row.cell(1))) {
          if (scope.describes(row)) {
            return Optional.of(scope.layout(file, TraceLayout.rowsBelow(lines, at, separator)));
          }
          break;
        }
        // The file's own name comes first, and the channels' names replace it.
        scope.settings.put(key(row.cell(0)), row);
      }
    }
    return Optional.empty();
  }

  private boolean describes(TableRow sample) {
    TableRow names = settings.get(NAME);
    return names != null
        && sample.isBlankFrom(names.cells().size())
        && (settings.containsKey(SAMPLE_TIME)
            || settings.containsKey("data-type")
            || names.cells().stream().filter(cell -> NAME.equals(key(cell))).count() > 1);
  }

  private TraceLayout layout(TableFile file, List<TableRow> rows) {
    TableRow names = settings.get(NAME);
    List<ColumnHeading> headings = new ArrayList<>();
    Map<Integer, Integer> clocks = new HashMap<>();
    Map<Integer, Double> factors = new HashMap<>();
    int clock = 0;
    for (int column = 0; column < names.cells().size(); column++) {
      if (NAME.equals(key(names.cell(column)))) {
        clock = column;
        headings.add(
            new ColumnHeading(column, "Time", countsMilliseconds(column, rows) ? "ms" : ""));
      } else {
        clocks.put(column, clock);
        headings.add(channel(column));
        double factor = number(setting("scalefactor", column));
        if (Double.isFinite(factor) && factor != 1) {
          factors.put(column, factor);
        }
      }
    }
    int skipped = rows.isEmpty() ? (int) names.line() : (int) rows.get(0).line() - 1;
    return new TraceLayout(
        file, separator, (int) names.line(), skipped, headings, rows, clocks, factors);
  }

  private ColumnHeading channel(int column) {
    String name = setting(NAME, column);
    boolean shared = settings.get(NAME).cells().stream().filter(name::equals).count() > 1;
    String path = setting("symbolname", column);
    return ColumnHeading.parse(column, shared && !path.isEmpty() ? path : name)
        .withUnit(setting("unit", column).replace("(None)", ""));
  }

  /** An export can also number its rows, or stamp them in ticks, which the sample time shows up. */
  private boolean countsMilliseconds(int clock, List<TableRow> rows) {
    double stated = number(setting(SAMPLE_TIME, clock + 1));
    double first = rows.isEmpty() ? 0 : number(rows.get(0).cell(clock));
    double step =
        rows.stream()
            .mapToDouble(row -> number(row.cell(clock)) - first)
            .filter(gap -> gap > 0)
            .findFirst()
            .orElse(stated);
    return !(stated > 0) || step > 0.7 * stated && step < 100 * stated;
  }

  private String setting(String key, int column) {
    return settings.containsKey(key) ? settings.get(key).cell(column) : "";
  }

  private double number(String cell) {
    return new NumberReader(separator).parse(cell);
  }

  private static String key(String cell) {
    return cell.replace(" ", "").toLowerCase(Locale.ROOT);
  }
}
