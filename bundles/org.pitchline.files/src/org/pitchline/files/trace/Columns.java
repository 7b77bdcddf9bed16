package org.pitchline.files.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Which of a heading's columns are read, and as what.
 *
 * <p>A name from IDTA 02021 must be usable, or it is an error. Any other known name counts only
 * where no standard one does its job and its unit fits, because a drive also logs the motor's
 * speed.
 */
record Columns(List<Column> read, boolean rotary, List<String> warnings) {
  /** A column that is read, and the SI value of its unit. */
  record Column(Label label, Signal signal, boolean rotary, double factor) {}

  static Columns of(List<Label> labels, long line) throws TraceException {
    List<Column> usable = usable(labels, line);
    Column leading =
        usable.stream()
            .filter(column -> column.signal().givesMotion())
            .min(
                Comparator.comparing((Column column) -> !column.label().isStandard())
                    .thenComparing(Column::signal))
            .orElse(null);
    List<Column> read = new ArrayList<>();
    for (Column column : usable) {
      if (leading == null
          || column.signal() == Signal.TIME
          || column.rotary() == leading.rotary()) {
        requireOnly(column, read, line);
        read.add(column);
      } else if (column.label().isStandard()) {
        throw new TraceException(
            line,
            leading.label().quoted()
                + " and "
                + column.label().quoted()
                + " mix linear and rotary motion. Remove or rename one of them.");
      }
    }
    if (leading == null) {
      throw unfit(
          labels.stream()
              .filter(l -> l.is(Signal.POSITION) || l.is(Signal.VELOCITY))
              .toList()
              .get(0),
          line);
    }
    if (read.stream().noneMatch(column -> column.signal() == Signal.TIME)) {
      throw unfit(labels.stream().filter(label -> label.is(Signal.TIME)).toList().get(0), line);
    }
    read.sort(Comparator.comparing(Column::signal));
    return new Columns(read, leading.rotary(), unreadLoads(labels, read, leading.rotary()));
  }

  private static List<Column> usable(List<Label> labels, long line) throws TraceException {
    List<Column> usable = new ArrayList<>();
    for (Label label : labels) {
      Signal signal = label.signal().orElse(null);
      if (signal == null
          || !label.isStandard()
              && labels.stream().anyMatch(other -> other.is(signal) && other.isStandard())) {
        continue;
      }
      Optional<Column> column = fit(label, signal, false).or(() -> fit(label, signal, true));
      boolean clockTime = signal == Signal.TIME && !label.isStandard();
      if (column.isEmpty() && (label.isStandard() || label.unit().isEmpty() && !clockTime)) {
        throw unfit(label, line);
      }
      column.ifPresent(usable::add);
    }
    return usable;
  }

  private static Optional<Column> fit(Label label, Signal signal, boolean rotary) {
    boolean eitherKind =
        !label.isStandard() || signal == Signal.POSITION && signal.isStandard(label.name(), false);
    if (!eitherKind && !signal.isStandard(label.name(), rotary)) {
      return Optional.empty();
    }
    return TraceUnits.factor(label.unit(), signal.form(rotary).unit())
        .map(factor -> new Column(label, signal, rotary, factor));
  }

  private static void requireOnly(Column column, List<Column> read, long line)
      throws TraceException {
    for (Column earlier : read) {
      if (earlier.signal() == column.signal()) {
        throw new TraceException(
            line,
            earlier.label().quoted()
                + " and "
                + column.label().quoted()
                + " are two columns for the same thing. Remove or rename one of them.");
      }
    }
  }

  private static TraceException unfit(Label label, long line) {
    Signal signal = label.signal().orElseThrow();
    String example =
        "'"
            + label.name()
            + " ["
            + signal.form(signal.isStandard(label.name(), true)).unit()
            + "]'";
    if (label.unit().isEmpty()) {
      return new TraceException(
          line,
          "The column "
              + label.quoted()
              + " has no unit. Write it in the heading, as in "
              + example
              + ".");
    }
    String cause =
        TraceUnits.parse(label.unit()).isPresent()
            ? " has a unit of the wrong kind."
            : " has an unknown unit.";
    return new TraceException(
        line,
        "The column " + label.quoted() + cause + " Convert it, for example to " + example + ".");
  }

  /** A load that is passed over in silence could turn a failure into a pass. */
  private static List<String> unreadLoads(List<Label> labels, List<Column> read, boolean rotary) {
    Signal.Form load = Signal.LOAD.form(rotary);
    return labels.stream()
        .filter(label -> read.stream().noneMatch(column -> column.label().equals(label)))
        .filter(
            label ->
                TraceUnits.factor(label.unit(), load.unit()).isPresent()
                    || label.is(Signal.LOAD)
                    || label.is(Signal.FRICTION))
        .map(
            label ->
                "The column "
                    + label.quoted()
                    + " is not read. If it is an outside load, name it "
                    + load.name()
                    + " or "
                    + Signal.FRICTION.form(rotary).name()
                    + ".")
        .toList();
  }
}
