package org.pitchline.files.trace;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One cell of a heading.
 *
 * @param index its column, counted from 0
 * @param unit empty if it has none
 */
record Label(int index, String name, String unit, Optional<Signal> signal) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETED = Pattern.compile("([^\\[(]*)[\\[(](?:in )?(.*)[\\])]");
  private static final Pattern GAP = Pattern.compile("\\s+in\\s+|\\s*[/_]\\s*|\\s+");

  /** Reads "Time [s]", "Time (s)", "Time in s", "Time / s" or "time_s". */
  static Label parse(int index, String cell) {
    String text =
        cell.length() > LONGEST
            ? ""
            : Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replaceAll("[\"\\p{Cf}]", "")
                .strip();
    Matcher bracketed = BRACKETED.matcher(text);
    if (bracketed.matches()) {
      return of(index, bracketed.group(1), bracketed.group(2));
    }
    for (Matcher gap = GAP.matcher(text); gap.find(); ) {
      Label split = of(index, text.substring(0, gap.start()), text.substring(gap.end()));
      if (TraceUnits.parse(split.unit()).isPresent()) {
        return split;
      }
    }
    return of(index, text, "");
  }

  private static Label of(int index, String name, String unit) {
    return new Label(index, name.strip(), unit.strip(), Signal.named(name.strip()));
  }

  /** This label with the unit that stands in the cell below it. */
  Label withUnit(String cell) {
    return unit.isEmpty() ? new Label(index, name, bare(cell), signal) : this;
  }

  /** A unit without its brackets. */
  static String bare(String cell) {
    return Normalizer.normalize(cell, Normalizer.Form.NFKC)
        .strip()
        .replaceAll("^[\\[(]|[\\])]$", "")
        .strip();
  }

  boolean is(Signal wanted) {
    return signal.orElse(null) == wanted;
  }

  /** Whether it has its name from IDTA 02021, and so is certainly meant to be read. */
  boolean isStandard() {
    return signal.isPresent() && signal.get().isStandard(name);
  }

  String quoted() {
    return TraceException.quote(unit.isEmpty() ? name : name + " [" + unit + "]");
  }
}
