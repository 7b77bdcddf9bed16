package org.pitchline.files.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.table.HeadingUnits;
import org.pitchline.files.table.NumberReader;

/**
 * The statements that a designer is likely to want for a trace that was refused. They are only
 * offered, and each spells out the scale that it takes for a column without a unit.
 */
final class MappingProposals {
  private static final int MOST = 8;

  private final TraceLayout layout;
  private final TraceMapping given;
  private final List<ColumnName> names;

  MappingProposals(TraceLayout layout, TraceMapping given, List<ColumnName> names) {
    this.layout = layout;
    this.given = given;
    this.names = names;
  }

  /** One for each column that may be the motion, with the time too if that is unknown as well. */
  List<TraceMapping> forMotion() {
    TraceMapping time = timeIsKnown() ? TraceMapping.NONE : forTime().get(0);
    List<ColumnName> named =
        names.stream()
            .filter(name -> name.is(TraceSignal.POSITION) || name.is(TraceSignal.VELOCITY))
            .sorted(
                Comparator.comparing(ColumnName::commanded)
                    .thenComparing(name -> name.is(TraceSignal.VELOCITY)))
            .toList();
    Optional<ColumnHeading> clock = likelyTime();
    Stream<ColumnName> candidates =
        named.isEmpty()
            ? names.stream()
                .filter(name -> name.signal().isEmpty() && name.heading().unitValue().isEmpty())
                .filter(name -> firstValues(name.heading()).length > 0)
                .filter(name -> !clock.equals(Optional.of(name.heading())))
                .sorted(Comparator.comparingInt(name -> -name.heading().index()))
            : named.stream();
    return candidates
        .limit(MOST)
        .map(
            name -> {
              MappedSignal signal =
                  name.is(TraceSignal.VELOCITY) ? MappedSignal.VELOCITY : MappedSignal.POSITION;
              return time.with(signal, columns(signal, name.heading()).get(0));
            })
        .toList();
  }

  List<TraceMapping> forTime() {
    List<TraceMapping> proposals = new ArrayList<>();
    likelyTime()
        .ifPresent(
            heading ->
                columns(MappedSignal.TIME, heading)
                    .forEach(
                        each -> proposals.add(TraceMapping.NONE.with(MappedSignal.TIME, each))));
    proposals.add(TraceMapping.NONE.withPeriod(1e-3));
    return proposals;
  }

  /** One for each likely scale of a column. */
  List<TraceMapping> forColumn(MappedSignal signal, ColumnHeading heading) {
    TraceMapping time =
        signal == MappedSignal.TIME || timeIsKnown() ? TraceMapping.NONE : forTime().get(0);
    return columns(signal, heading).stream().map(each -> time.with(signal, each)).toList();
  }

  /** One for each column that a reference which finds none, or several, may have meant. */
  List<TraceMapping> inPlaceOf(
      MappedSignal signal, ColumnMapping column, List<ColumnHeading> found) {
    Stream<ColumnHeading> candidates =
        found.isEmpty()
            ? names.stream().filter(name -> name.is(signal.signal())).map(ColumnName::heading)
            : found.stream();
    return candidates
        .limit(MOST)
        .map(each -> new ColumnMapping(layout.referenceTo(each), column.scale(), column.modulo()))
        .map(each -> TraceMapping.NONE.with(signal, each))
        .toList();
  }

  private List<ColumnMapping> columns(MappedSignal signal, ColumnHeading heading) {
    ColumnMapping column =
        Optional.ofNullable(given.columns().get(signal))
            .filter(each -> layout.find(each.column()).equals(List.of(heading)))
            .orElse(ColumnMapping.of(layout.referenceTo(heading)));
    Optional<Quantity> unit =
        heading.unitValue().filter(one -> signal.dimensions().contains(one.dimension()));
    Double factor = layout.unsettledFactors().get(heading.index());
    if (unit.isPresent() && factor != null) {
      var scaled = new Quantity(factor * unit.get().value(), unit.get().dimension());
      return List.of(column.withScale(scaled), column.withScale(unit.get()));
    }
    if (unit.isPresent()) {
      return List.of(column);
    }
    return likelyUnits(signal, heading).stream()
        .map(each -> column.withScale(HeadingUnits.parse(each).orElseThrow()))
        .toList();
  }

  private List<String> likelyUnits(MappedSignal signal, ColumnHeading heading) {
    return switch (signal) {
      case TIME ->
          Arrays.stream(firstValues(heading)).allMatch(value -> value == Math.rint(value))
              ? List.of("ms", "s")
              : List.of("s", "ms");
      case POSITION -> List.of("mm", "m", "in", "deg", "rad");
      case VELOCITY -> List.of("mm/s", "m/s", "rpm");
      default -> List.of(signal.exampleUnit());
    };
  }

  private boolean timeIsKnown() {
    return given.period().isPresent()
        || given.columns().containsKey(MappedSignal.TIME)
        || names.stream()
            .anyMatch(
                name ->
                    name.is(TraceSignal.TIME) && name.fits(false)
                        || layout.holdsTimesOfDay(name.heading()));
  }

  /** The column that is called the time, or else the first if it rises from row to row. */
  private Optional<ColumnHeading> likelyTime() {
    return names.stream()
        .filter(name -> name.is(TraceSignal.TIME))
        .findFirst()
        .or(
            () ->
                names.stream()
                    .limit(names.size() > 1 ? 1 : 0)
                    .filter(name -> name.signal().isEmpty() && rises(firstValues(name.heading())))
                    .findFirst())
        .map(ColumnName::heading);
  }

  private static boolean rises(double[] values) {
    for (int row = 1; row < values.length; row++) {
      if (values[row] <= values[row - 1]) {
        return false;
      }
    }
    return values.length > 1;
  }

  private double[] firstValues(ColumnHeading heading) {
    var numbers = new NumberReader(layout.separator());
    return layout.firstRows().stream()
        .mapToDouble(row -> numbers.parse(row.cell(heading.index())))
        .filter(Double::isFinite)
        .toArray();
  }
}
