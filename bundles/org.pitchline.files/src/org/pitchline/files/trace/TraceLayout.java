package org.pitchline.files.trace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.table.NumberReader;
import org.pitchline.files.table.Separator;
import org.pitchline.files.table.TableFile;
import org.pitchline.files.table.TableRow;

/**
 * How a trace file is laid out, whatever its columns mean.
 *
 * @param headingLine counted from 1; 0 if there is no heading
 * @param skippedLines how many lines come before the samples
 * @param firstRows the first few samples
 * @param clocks for each column that has a time column of its own, the index of that
 * @param unsettledFactors the scale factors other than 1 that a scope states for its channels
 */
record TraceLayout(
    TableFile file,
    Separator separator,
    int headingLine,
    int skippedLines,
    List<ColumnHeading> headings,
    List<TableRow> firstRows,
    Map<Integer, Integer> clocks,
    Map<Integer, Double> unsettledFactors) {
  private static final int FIRST_ROWS = 20;

  /** The first few rows below so many lines. */
  static List<TableRow> rowsBelow(List<String> lines, int skippedLines, Separator separator) {
    return IntStream.range(skippedLines, lines.size())
        .mapToObj(at -> new TableRow(at + 1L, separator.split(lines.get(at))))
        .filter(row -> !row.isBlankFrom(0) && !row.isComment())
        .limit(FIRST_ROWS)
        .toList();
  }

  /** The time column of a scope's channel. */
  Optional<ColumnHeading> clockOf(ColumnHeading column) {
    return Optional.ofNullable(clocks.get(column.index())).map(headings::get);
  }

  /** Whether a column holds times of day, such as 14:03:59.250. */
  boolean holdsTimesOfDay(ColumnHeading column) {
    return !firstRows.isEmpty() && TimeColumn.isTimeOfDay(firstRows.get(0).cell(column.index()));
  }

  /** Whether two columns are sampled at the same instants, as all are except on a scope. */
  boolean shareAClock(ColumnHeading a, ColumnHeading b) {
    return clockOf(a).isEmpty()
        || clockOf(b).isEmpty()
        || Math.abs(spanOf(clockOf(a).get()) - spanOf(clockOf(b).get())) < 1e-6;
  }

  private double spanOf(ColumnHeading clock) {
    var times =
        firstRows.stream()
            .mapToDouble(row -> new NumberReader(separator).parse(row.cell(clock.index())))
            .filter(Double::isFinite)
            .summaryStatistics();
    return times.getMax() - times.getMin();
  }

  /** The plainest way for a spec to point at a column: by its name, if only it has that name. */
  ColumnReference referenceTo(ColumnHeading column) {
    String name = column.name();
    boolean unique =
        headings.stream().filter(each -> each.name().equalsIgnoreCase(name)).count() == 1;
    return unique && !name.isEmpty() && name.chars().noneMatch(c -> c == '\\' || c < ' ')
        ? new ColumnReference.Named(name)
        : new ColumnReference.Numbered(column.index() + 1);
  }

  /** The columns that a reference can mean. A name that is matched with its unit comes first. */
  List<ColumnHeading> find(ColumnReference reference) {
    if (reference instanceof ColumnReference.Numbered numbered) {
      return headings.stream().filter(each -> each.index() == numbered.number() - 1).toList();
    }
    String text = ((ColumnReference.Named) reference).heading().strip();
    ColumnHeading wanted = ColumnHeading.parse(0, text);
    List<Predicate<ColumnHeading>> tests =
        List.of(
            each -> each.name().equals(text),
            each -> each.name().equalsIgnoreCase(text),
            each -> each.text().equalsIgnoreCase(wanted.text()),
            each -> ColumnHeading.parse(0, each.name()).text().equalsIgnoreCase(wanted.text()));
    return tests.stream()
        .map(test -> headings.stream().filter(each -> !each.name().isEmpty()).filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
