package org.pitchline.files.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.table.HeadingUnits;
import org.pitchline.files.table.NumberReader;
import org.pitchline.files.table.Separator;
import org.pitchline.files.table.Table;
import org.pitchline.files.table.TableException;
import org.pitchline.files.table.TableFile;
import org.pitchline.files.table.TableRow;

/**
 * Finds the heading and the samples below whatever title a file starts with: by the names of its
 * columns where they are known, and otherwise by where the rows of numbers begin.
 */
final class LayoutFinder {
  private static final int LINES_ABOVE_SAMPLES = 6;
  private static final int JUDGED_LINES = 15;

  private final TableFile file;
  private final List<String> lines;

  private LayoutFinder(TableFile file) throws IOException {
    this.file = file;
    this.lines = file.firstLines();
  }

  /** Of the encodings that a file may have, takes the one in which most headings make sense. */
  static TraceLayout find(Path path) throws IOException, TableException {
    List<TraceLayout> layouts = new ArrayList<>();
    for (TableFile reading : TableFile.readingsOf(path)) {
      var finder = new LayoutFinder(reading);
      if (finder.lines.stream().allMatch(String::isBlank)) {
        throw new TableException("The file is empty.");
      }
      ScopeLayout.find(reading, finder.lines)
          .or(finder::byNames)
          .or(finder::byNumbers)
          .ifPresent(layouts::add);
    }
    return layouts.stream()
        .max(Comparator.comparingInt(layout -> sense(layout.headings())))
        .orElseThrow(
            () ->
                new TableException(
                    "The file has no rows of numbers. A trace has a heading such as 'Time [s];Position [mm]', and one sample a row."));
  }

  private static int sense(List<ColumnHeading> headings) {
    return headings.stream()
        .map(ColumnName::of)
        .mapToInt(
            name ->
                (name.certainty() == ColumnName.Certainty.UNIT ? 0 : 1)
                    + (name.heading().unitValue().isPresent() ? 1 : 0))
        .sum();
  }

  /** A title may list the signals too, so the last such line above the samples is the heading. */
  private Optional<TraceLayout> byNames() {
    Optional<TraceLayout> found = Optional.empty();
    int samples = firstSample(separatorOfSamples()).orElse(0);
    for (int at = 0; at < lines.size(); at++) {
      if (found.isPresent() && isSample(found.get().separator().split(lines.get(at)))) {
        break;
      }
      Optional<TraceLayout> here = withHeadingAt(at, samples);
      found = here.isPresent() ? here : found;
    }
    return found;
  }

  private Optional<TraceLayout> withHeadingAt(int at, int samples) {
    String line = lines.get(at);
    if (line.codePoints().filter(Character::isLetter).limit(2).count() < 2) {
      return Optional.empty();
    }
    for (Separator separator : Separator.values()) {
      if (separator != Separator.SPACES && separator.occursIn(line)) {
        List<ColumnName> names = headings(at, separator).stream().map(ColumnName::of).toList();
        boolean suitsSamples = at >= samples || separator.occursIn(lines.get(samples));
        if (suitsSamples
            && names.stream().anyMatch(name -> name.is(TraceSignal.TIME))
            && names.stream()
                .anyMatch(name -> name.is(TraceSignal.POSITION) || name.is(TraceSignal.VELOCITY))) {
          return Optional.of(below(at, separator));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<TraceLayout> byNumbers() {
    Separator separator = separatorOfSamples();
    return firstSample(separator)
        .map(
            first -> {
              var row = new TableRow(first + 1L, separator.split(lines.get(first)));
              return headingAbove(row, separator)
                  .map(at -> below(at, separator))
                  .orElseGet(() -> withoutHeading(row, separator));
            });
  }

  private Optional<Integer> firstSample(Separator separator) {
    List<Integer> samples =
        IntStream.range(0, lines.size())
            .filter(at -> isSample(separator.split(lines.get(at))))
            .boxed()
            .toList();
    // A title may hold a lone number, so a sample must be about as wide as most are.
    int width =
        samples.isEmpty() ? 0 : separator.split(lines.get(samples.get(samples.size() / 2))).size();
    return samples.stream()
        .filter(at -> 2 * separator.split(lines.get(at)).size() > width)
        .findFirst();
  }

  /** Of the lines just above the samples with a name for each column, takes the most telling. */
  private Optional<Integer> headingAbove(TableRow sample, Separator separator) {
    int first = (int) sample.line() - 1;
    return IntStream.iterate(first - 1, at -> at >= 0, at -> at - 1)
        .filter(at -> !lines.get(at).isBlank())
        .limit(LINES_ABOVE_SAMPLES)
        .filter(at -> namesEachColumn(headings(at, separator), sample))
        .boxed()
        .max(Comparator.comparingLong(at -> merit(headings(at, separator))));
  }

  private static boolean namesEachColumn(List<ColumnHeading> headings, TableRow sample) {
    return sample.isBlankFrom(headings.size())
        && headings.stream().skip(sample.cells().size()).allMatch(each -> each.name().isEmpty())
        && headings.stream()
            .anyMatch(each -> each.name().codePoints().anyMatch(Character::isLetter))
        && !isRowOfUnits(headings.stream().map(ColumnHeading::text).toList());
  }

  /** Names such as "t" and "s" are units too, so a row of units must begin with that of a time. */
  private static boolean isRowOfUnits(List<String> cells) {
    List<Optional<Quantity>> units =
        cells.stream().map(cell -> HeadingUnits.parse(ColumnHeading.unitIn(cell))).toList();
    return 2 * units.stream().filter(Optional::isPresent).count() > units.size()
        && units.get(0).filter(one -> one.dimension().equals(Dimension.TIME)).isPresent();
  }

  private static long merit(List<ColumnHeading> headings) {
    return sense(headings)
        + headings.stream()
            .map(ColumnHeading::name)
            .filter(name -> !NumberReader.isNumber(name))
            .distinct()
            .count();
  }

  private TraceLayout withoutHeading(TableRow first, Separator separator) {
    int skipped = (int) first.line() - 1;
    List<String> above = skipped > 0 ? cells(skipped - 1, separator) : List.of();
    var units = new TableRow(skipped, isRowOfUnits(above) ? above : List.of());
    List<ColumnHeading> unnamed =
        IntStream.range(0, first.cells().size())
            .mapToObj(index -> new ColumnHeading(index, "", "").withUnit(units.cell(index)))
            .toList();
    return layout(separator, 0, skipped, unnamed);
  }

  /** Takes the units from a row below the heading, and skips rows of types or dashes there. */
  private TraceLayout below(int at, Separator separator) {
    List<ColumnHeading> headings = headings(at, separator);
    int skipped = at + 1;
    for (int next = skipped; next < Math.min(lines.size(), at + LINES_ABOVE_SAMPLES); next++) {
      var row = new TableRow(next + 1L, cells(next, separator));
      if (Table.holdsUnits(row, headings)) {
        headings = headings.stream().map(each -> each.withUnit(row.cell(each.index()))).toList();
      } else if (row.cells().isEmpty() && !lines.get(next).isBlank()
          || row.cells().stream().anyMatch(LayoutFinder::isValue)
          || row.cells().stream()
              .anyMatch(cell -> HeadingUnits.parse(ColumnHeading.unitIn(cell)).isPresent())) {
        break;
      }
      skipped = next + 1;
    }
    return layout(separator, at + 1, skipped, headings);
  }

  private TraceLayout layout(
      Separator separator, int headingLine, int skipped, List<ColumnHeading> headings) {
    List<TableRow> rows = TraceLayout.rowsBelow(lines, skipped, separator);
    return new TraceLayout(
        file, separator, headingLine, skipped, headings, rows, Map.of(), Map.of());
  }

  private List<ColumnHeading> headings(int at, Separator separator) {
    return ColumnHeading.parseAll(cells(at, separator));
  }

  /** The cells of a line above the samples, where a comment sign may stand before the names. */
  private List<String> cells(int at, Separator separator) {
    String line = lines.get(at).replaceFirst("^\\s*(#+|%+|//) *(?=[^;,\\t])", "");
    if (separator != Separator.SPACES) {
      return separator.split(line);
    }
    // A unit in brackets belongs to the name before it, unless the line holds only units.
    boolean onlyUnits = line.strip().matches("[\\[(].*");
    List<String> words = separator.split(line);
    List<String> cells = new ArrayList<>();
    for (String word : words) {
      if (!onlyUnits && !cells.isEmpty() && word.matches("[\\[(].*")) {
        cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + word);
      } else {
        cells.add(word);
      }
    }
    // Names of several words show by the wider gaps between the columns.
    List<String> aligned = List.of(line.strip().split("\\s{2,}|\\t"));
    int width = firstSample(separator).map(row -> separator.split(lines.get(row)).size()).orElse(0);
    return cells.size() != width && aligned.size() == width ? aligned : cells;
  }

  /** The first separator that makes samples of most of the last lines that were looked at. */
  private Separator separatorOfSamples() {
    List<String> withDigits =
        lines.stream().filter(line -> line.chars().anyMatch(Character::isDigit)).toList();
    List<String> judged =
        withDigits.subList(Math.max(0, withDigits.size() - JUDGED_LINES), withDigits.size());
    for (Separator separator : Separator.values()) {
      long samples =
          judged.stream()
              .filter(line -> separator.occursIn(line) && isSample(separator.split(line)))
              .filter(
                  line -> separator != Separator.COMMA || !line.matches(".*,\\d+ +-?\\d+,\\d.*"))
              .count();
      if (2 * samples > judged.size()) {
        return separator;
      }
    }
    return Separator.SEMICOLON;
  }

  private static boolean isSample(List<String> cells) {
    long filled = cells.stream().filter(cell -> !cell.isBlank()).count();
    long values = cells.stream().filter(LayoutFinder::isValue).count();
    return 2 * values > filled || values > 1 && isValue(cells.get(0));
  }

  private static boolean isValue(String cell) {
    return NumberReader.isNumber(cell) || TimeColumn.isTimeOfDay(cell);
  }
}
