package org.pitchline.files.trace;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.files.table.ColumnHeading;
import org.pitchline.files.trace.ColumnName.Certainty;

/**
 * Decides which columns are read, and as what: first those that the spec names, then those whose
 * names say it. Where two could be meant, it refuses and does not guess.
 */
final class ColumnChoice {
  private static final Quantity SECOND = new Quantity(1, Dimension.TIME);

  /** A standard name, then the load's own measured motion, before the motor's or a command. */
  private static final Comparator<ColumnName> RANK =
      Comparator.comparing(ColumnName::certainty)
          .thenComparing(ColumnName::atMotor)
          .thenComparing(ColumnName::commanded);

  private final TraceLayout layout;
  private final TraceMapping mapping;
  private final List<ColumnName> names;
  private final ColumnRefusals refusals;
  private final Map<TraceSignal, TraceColumn> chosen = new EnumMap<>(TraceSignal.class);
  private TraceColumn leader;
  private boolean rotary;

  private ColumnChoice(TraceLayout layout, TraceMapping mapping) {
    this.layout = layout;
    this.mapping = mapping;
    this.names = layout.headings().stream().map(ColumnName::of).toList();
    this.refusals = new ColumnRefusals(layout, mapping, names);
  }

  static ColumnChoice of(TraceLayout layout, TraceMapping mapping) throws TraceException {
    var choice = new ColumnChoice(layout, mapping);
    choice.choose();
    return choice;
  }

  boolean rotary() {
    return rotary;
  }

  /** The columns to read. A time column is among them unless the spec gives a period. */
  Map<TraceSignal, TraceColumn> columns() {
    return chosen;
  }

  /** The columns that are left. */
  List<ColumnName> unread() {
    return names.stream().filter(name -> !isChosen(name.heading())).toList();
  }

  private void choose() throws TraceException {
    for (Map.Entry<MappedSignal, ColumnMapping> entry : mapping.columns().entrySet()) {
      TraceColumn column = mapped(entry.getKey(), entry.getValue());
      if (isChosen(column.heading())) {
        throw refusals.namedTwice(column.heading());
      }
      chosen.put(column.signal(), column);
    }
    if (mapping.namesMotion()) {
      lead(chosen.getOrDefault(TraceSignal.POSITION, chosen.get(TraceSignal.VELOCITY)));
    } else {
      chooseMotion();
    }
    for (TraceColumn column : chosen.values()) {
      if (!column.fits(rotary)) {
        throw refusals.mixedKinds(leader.heading(), column.heading());
      }
      if (!layout.shareAClock(leader.heading(), column.heading())) {
        throw refusals.twoClocks(leader.heading(), column.heading());
      }
    }
    if (mapping.period().isEmpty() && !chosen.containsKey(TraceSignal.TIME)) {
      chooseTime();
    }
    for (TraceSignal signal : TraceSignal.values()) {
      if (signal != TraceSignal.TIME && !signal.isMotion() && !chosen.containsKey(signal)) {
        chooseLoad(signal);
      }
    }
  }

  private void lead(TraceColumn column) {
    leader = column;
    rotary = !column.fits(false);
  }

  private TraceColumn mapped(MappedSignal signal, ColumnMapping column) throws TraceException {
    List<ColumnHeading> found = layout.find(column.column());
    if (found.size() != 1) {
      throw refusals.notFound(signal, column, found);
    }
    ColumnHeading heading = found.get(0);
    Optional<Quantity> scale = column.scale().or(() -> unitOf(heading));
    if (scale.isEmpty() || !signal.dimensions().contains(scale.get().dimension())) {
      throw refusals.needsScale(signal, heading);
    }
    OptionalDouble modulo = OptionalDouble.empty();
    if (column.modulo().isPresent()) {
      Quantity wrap = column.modulo().get();
      boolean counts = wrap.dimension().equals(Dimension.NONE);
      if (!counts && !wrap.dimension().equals(scale.get().dimension())) {
        throw refusals.wrongModulo(heading);
      }
      modulo = OptionalDouble.of(Math.abs(wrap.value() * (counts ? scale.get().value() : 1)));
    }
    return new TraceColumn(heading, signal.signal(), scale.get(), modulo);
  }

  private Optional<Quantity> unitOf(ColumnHeading heading) {
    if (layout.holdsTimesOfDay(heading)) {
      return Optional.of(SECOND);
    }
    return heading
        .unitValue()
        .filter(one -> !layout.unsettledFactors().containsKey(heading.index()));
  }

  private void chooseMotion() throws TraceException {
    List<ColumnName> motion =
        unread().stream()
            .filter(
                name -> !name.other() && name.signal().filter(TraceSignal::isMotion).isPresent())
            .toList();
    for (ColumnName name : motion) {
      requireUsableIfStandard(name);
    }
    List<ColumnName> usable =
        motion.stream().filter(name -> name.fits(false) || name.fits(true)).toList();
    ColumnName best =
        usable.stream()
            .filter(name -> !name.is(TraceSignal.ACCELERATION))
            .min(RANK.thenComparing(name -> name.signal().orElseThrow()))
            .orElseThrow(refusals::noMotion);
    boolean namedButUnusable =
        motion.stream()
            .anyMatch(
                name -> name.certainty() == Certainty.NAMED && !name.is(TraceSignal.ACCELERATION));
    if (best.certainty() == Certainty.UNIT && namedButUnusable) {
      throw refusals.noMotion();
    }
    lead(column(best));
    List<ColumnName> otherAxes =
        usable.stream().filter(name -> isOnAnotherAxis(name, best)).toList();
    if (!otherAxes.isEmpty()) {
      throw refusals.severalAxes(best, otherAxes.get(0));
    }
    for (ColumnName name : usable) {
      if (name.certainty() == Certainty.STANDARD && !name.fits(rotary)) {
        throw refusals.mixedKinds(best.heading(), name.heading());
      }
    }
    for (TraceSignal signal :
        List.of(TraceSignal.POSITION, TraceSignal.VELOCITY, TraceSignal.ACCELERATION)) {
      if (!chosen.containsKey(signal)) {
        chooseOnly(
            usable.stream().filter(name -> name.is(signal) && goesWith(name, best)).toList());
      }
    }
  }

  private static boolean isOnAnotherAxis(ColumnName name, ColumnName best) {
    return (name.certainty() != Certainty.UNIT || best.certainty() == Certainty.UNIT)
        && !name.axis().isEmpty()
        && !best.axis().isEmpty()
        && !name.axis().equals(best.axis());
  }

  /** A command runs ahead of the measured motion, and the motor turns faster than the load. */
  private boolean goesWith(ColumnName name, ColumnName best) {
    return name.fits(rotary)
        && layout.shareAClock(best.heading(), name.heading())
        && name.commanded() == best.commanded()
        && name.atMotor() == best.atMotor()
        && (name.certainty() != Certainty.UNIT || best.certainty() == Certainty.UNIT);
  }

  private void chooseTime() throws TraceException {
    List<ColumnName> times =
        unread().stream()
            .filter(name -> name.is(TraceSignal.TIME) || layout.holdsTimesOfDay(name.heading()))
            .filter(
                name -> layout.clockOf(leader.heading()).map(name.heading()::equals).orElse(true))
            .filter(
                name ->
                    unitOf(name.heading())
                        .filter(one -> one.dimension().equals(Dimension.TIME))
                        .isPresent())
            // A time of day is often stamped more coarsely than a running time beside it.
            .sorted(
                Comparator.comparing((ColumnName name) -> layout.holdsTimesOfDay(name.heading()))
                    .thenComparing(ColumnName::certainty))
            .toList();
    if (times.isEmpty()) {
      throw refusals.noTime();
    }
    ColumnHeading time = times.get(0).heading();
    chosen.put(
        TraceSignal.TIME,
        new TraceColumn(
            time, TraceSignal.TIME, unitOf(time).orElseThrow(), OptionalDouble.empty()));
  }

  private void chooseLoad(TraceSignal signal) throws TraceException {
    ColumnName leading = names.get(leader.heading().index());
    List<ColumnName> loads =
        unread().stream()
            .filter(name -> name.is(signal) && signal.form(rotary).isPresent())
            .filter(name -> !isOnAnotherAxis(name, leading))
            .toList();
    for (ColumnName name : loads) {
      requireUsableIfStandard(name);
      if (name.certainty() == Certainty.STANDARD && !name.fits(rotary) && !mapping.namesMotion()) {
        throw refusals.mixedKinds(leader.heading(), name.heading());
      }
    }
    chooseOnly(
        loads.stream()
            .filter(name -> name.fits(rotary))
            .filter(name -> layout.shareAClock(leader.heading(), name.heading()))
            .toList());
  }

  /** A column with a name from the standard is certainly meant to be read. */
  private void requireUsableIfStandard(ColumnName name) throws TraceException {
    if (name.certainty() == Certainty.STANDARD && !name.fits(false) && !name.fits(true)) {
      throw refusals.unusable(name);
    }
  }

  private void chooseOnly(List<ColumnName> candidates) throws TraceException {
    List<ColumnName> ranked = candidates.stream().sorted(RANK).toList();
    if (ranked.size() > 1 && RANK.compare(ranked.get(0), ranked.get(1)) == 0) {
      throw refusals.twoOfAKind(ranked.get(0), ranked.get(1));
    }
    if (!ranked.isEmpty()) {
      chosen.put(ranked.get(0).signal().orElseThrow(), column(ranked.get(0)));
    }
  }

  private TraceColumn column(ColumnName name) throws TraceException {
    Quantity scale = unitOf(name.heading()).orElseThrow(() -> refusals.unusable(name));
    return new TraceColumn(
        name.heading(), name.signal().orElseThrow(), scale, OptionalDouble.empty());
  }

  private boolean isChosen(ColumnHeading heading) {
    return chosen.values().stream().anyMatch(column -> column.heading().equals(heading));
  }
}
