package org.pitchline.files.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pitchline.core.quantity.Quantity;

/**
 * What a table calls one of its columns.
 *
 * @param index counted from 0
 * @param name empty if the column has none
 * @param unit as it is written, whether or not it is known; empty if there is none
 */
public record ColumnHeading(int index, String name, String unit) {
  private static final int LONGEST = 300;
  private static final Pattern BRACKETS =
      Pattern.compile("[\\[({](?:in )?((?:[^\\[\\](){}]|\\([^()]*\\))*)[\\])}]");
  private static final Pattern GAP = Pattern.compile("\\s+in\\s+|\\s*[/_,]\\s*|\\s+");

  /** Reads each cell of a row as a heading. */
  public static List<ColumnHeading> parseAll(List<String> cells) {
    return IntStream.range(0, cells.size()).mapToObj(at -> parse(at, cells.get(at))).toList();
  }

  /**
   * Reads "Time [s]", "Time (s)", "Time in s", "Time / s" or "time_s". Of several brackets, as in
   * "Axis[2].Pos [mm]" or "X(ms) [1 May]", the last that holds a known unit counts.
   */
  public static ColumnHeading parse(int index, String cell) {
    String text = cell.length() > LONGEST ? "" : plain(cell);
    ColumnHeading known = null;
    ColumnHeading unknown = null;
    for (Matcher brackets = BRACKETS.matcher(text); brackets.find(); ) {
      String after = text.substring(brackets.end());
      String name = text.substring(0, brackets.start()) + BRACKETS.matcher(after).replaceAll("");
      var split = new ColumnHeading(index, name.strip(), brackets.group(1).strip());
      if (split.unitValue().isPresent()) {
        known = split;
      } else if (after.isEmpty() && !split.unit().matches("\\d+")) {
        unknown = split;
      }
    }
    if (known != null || unknown != null) {
      return known != null ? known : unknown;
    }
    for (Matcher gap = GAP.matcher(text); gap.find(); ) {
      var split =
          new ColumnHeading(index, text.substring(0, gap.start()), text.substring(gap.end()));
      // Outside brackets a number is part of the name, as in "Axis 2 mm".
      if (split.unitValue().isPresent() && !split.unit().matches("[x*]? ?\\d(?! ?/).*")) {
        return split;
      }
    }
    return new ColumnHeading(index, text, "");
  }

  /** The unit that a cell of a row of units holds, without its brackets. */
  public static String unitIn(String cell) {
    return plain(cell).replaceAll("^[\\[(](.*)[\\])]$", "$1").strip();
  }

  /** One of its unit in SI, if it has a unit that is known. */
  public Optional<Quantity> unitValue() {
    return HeadingUnits.parse(unit);
  }

  /** This heading with the unit that stands in another cell, unless it has its own. */
  public ColumnHeading withUnit(String cell) {
    return unit.isEmpty() ? new ColumnHeading(index, name, unitIn(cell)) : this;
  }

  /** The name with its unit, as in "Time [s]". */
  public String text() {
    return unit.isEmpty() ? name : (name + " [" + unit + "]").strip();
  }

  /** How a message refers to it after "the column": by its text in quotes, or by its number. */
  public String quoted() {
    return name.isEmpty() ? String.valueOf(index + 1) : TableException.quote(text());
  }

  private static String plain(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC).replaceAll("[\"\\p{Cf}]", "").strip();
  }
}
