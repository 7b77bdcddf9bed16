package org.pitchline.files.trace;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.files.text.TextEncoding;
import org.pitchline.files.text.TextStreams;

/**
 * The line that names a trace's columns, found below whatever title the file starts with.
 *
 * @param lines how many lines come before the samples
 * @param linesWithDigits how many of those lines {@link LineCount} has counted
 * @param width how many cells the heading has
 */
record Heading(
    TextEncoding encoding,
    char delimiter,
    int lines,
    int linesWithDigits,
    int width,
    Columns columns) {
  /** How far down the heading may stand. */
  static final int MAX_TITLE_LINES = 1000;

  private static final String DELIMITERS = ";\t,|";
  private static final int LONGEST = 100_000;
  private static final String EXPECTED =
      "A trace needs a line such as 'Time [s];Position [mm]', with ';', ',' or tabs between the columns.";

  /** Finds the heading in the first of the encodings that shows one. */
  static Heading find(Path file, List<TextEncoding> encodings) throws IOException, TraceException {
    List<TraceException> faults = new ArrayList<>();
    for (TextEncoding encoding : encodings) {
      List<String> start = firstLines(file, encoding);
      for (int line = 0; line < start.size(); line++) {
        try {
          Optional<Heading> heading = at(start, line, encoding);
          if (heading.isPresent()) {
            return heading.get();
          }
        } catch (TraceException fault) {
          faults.add(fault);
        }
      }
    }
    TraceException fault =
        faults.isEmpty() ? missing(firstLines(file, encodings.get(0))) : faults.get(0);
    if (encodings.size() > 1 && !fault.getMessage().chars().allMatch(c -> c < 0x80)) {
      throw new TraceException(
          fault.line(),
          fault.getMessage() + " The file's encoding is not UTF-8, which may be the cause.");
    }
    throw fault;
  }

  /** The dialect of a file with this delimiter. */
  static CSVFormat format(char delimiter) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreEmptyLines(false)
        .setIgnoreSurroundingSpaces(true)
        .setTrailingData(true)
        .get();
  }

  private static Optional<Heading> at(List<String> start, int line, TextEncoding encoding)
      throws TraceException {
    for (char delimiter : DELIMITERS.toCharArray()) {
      List<Label> labels = labels(start.get(line), delimiter);
      if (hasTime(labels) && hasMotion(labels)) {
        int next = line + 1;
        while (next < start.size() && start.get(next).isBlank()) {
          next++;
        }
        List<String> below = next < start.size() ? cells(start.get(next), delimiter) : List.of();
        boolean unitRow = holdsUnits(labels, below);
        if (unitRow) {
          labels = labels.stream().map(label -> label.withUnit(cell(below, label))).toList();
        }
        Columns columns = Columns.of(labels, line + 1L);
        int lines = 1 + (unitRow ? next : line);
        long counted =
            start.stream()
                .limit(lines)
                .filter(text -> text.chars().anyMatch(Character::isDigit))
                .count();
        return Optional.of(
            new Heading(encoding, delimiter, lines, (int) counted, labels.size(), columns));
      }
    }
    return Optional.empty();
  }

  /** Whether the row below the heading gives its units, or repeats them. */
  private static boolean holdsUnits(List<Label> labels, List<String> below) {
    boolean units = false;
    for (Label label : labels) {
      Optional<Quantity> unit = TraceUnits.parse(Label.bare(cell(below, label)));
      if (unit.isPresent()
          && !label.unit().isEmpty()
          && !unit.equals(TraceUnits.parse(label.unit()))) {
        return false;
      }
      units |= unit.isPresent() && label.is(Signal.TIME);
    }
    return units;
  }

  private static TraceException missing(List<String> start) {
    if (start.stream().allMatch(String::isBlank)) {
      return new TraceException("The file is empty. " + EXPECTED);
    }
    for (int line = start.size() - 1; line >= 0; line--) {
      for (char delimiter : DELIMITERS.toCharArray()) {
        List<Label> labels = labels(start.get(line), delimiter);
        if (hasTime(labels) || hasMotion(labels)) {
          String lacking =
              hasTime(labels)
                  ? "Position, LinearVelocity, AngularPosition or AngularVelocity"
                  : "Time";
          return new TraceException(
              line + 1L,
              "The heading "
                  + TraceException.quote(start.get(line))
                  + " has no column "
                  + lacking
                  + ". "
                  + EXPECTED);
        }
      }
    }
    return new TraceException("The heading is missing. " + EXPECTED);
  }

  private static boolean hasTime(List<Label> labels) {
    return labels.stream().anyMatch(label -> label.is(Signal.TIME));
  }

  private static boolean hasMotion(List<Label> labels) {
    return labels.stream()
        .anyMatch(label -> label.signal().filter(Signal::givesMotion).isPresent());
  }

  private static List<Label> labels(String line, char delimiter) {
    if (line.indexOf(delimiter) < 0
        || line.length() > LONGEST
        || line.chars().noneMatch(Character::isLetter)) {
      return List.of();
    }
    List<String> cells = cells(line, delimiter);
    return IntStream.range(0, cells.size()).mapToObj(at -> Label.parse(at, cells.get(at))).toList();
  }

  private static String cell(List<String> cells, Label label) {
    return label.index() < cells.size() ? cells.get(label.index()) : "";
  }

  private static List<String> cells(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return parser.stream().findFirst().map(row -> List.of(row.values())).orElse(List.of());
    } catch (IOException | UncheckedIOException openQuote) {
      return List.of();
    }
  }

  private static List<String> firstLines(Path file, TextEncoding encoding) throws IOException {
    List<String> lines = new ArrayList<>();
    try (BufferedReader text = new BufferedReader(TextStreams.open(file, encoding))) {
      for (String line = text.readLine();
          line != null && lines.size() <= MAX_TITLE_LINES;
          line = text.readLine()) {
        lines.add(line.length() > LONGEST ? "" : line);
      }
    }
    return lines;
  }
}
