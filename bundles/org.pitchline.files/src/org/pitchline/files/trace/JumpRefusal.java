package org.pitchline.files.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pitchline.core.quantity.Dimension;
import org.pitchline.core.quantity.DisplayUnit;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.core.recording.PositionJump;

/** Words a jump in a trace's position as a fault of the file, with the statement that mends it. */
record JumpRefusal(
    Recording recording,
    TraceMapping mapping,
    double[] time,
    double[] position,
    PositionJump jump) {
  /** A wrap is taken for a round figure if it is within this share of it. */
  private static final double NEAR = 0.01;

  TraceException at(long line) {
    DisplayUnit unit = recording.choice().rotary() ? DisplayUnit.DEG : DisplayUnit.MM;
    String start =
        "The position jumps by "
            + unit.show(Math.abs(jump.size()))
            + " from one row to the next, which the motion around it does not explain. ";
    Optional<TraceMapping> wrap = modulo().map(this::withModulo);
    if (wrap.isPresent()) {
      return new TraceException(
          line,
          start
              + "If it wraps round, write '"
              + MappingText.of(wrap.get())
              + "' in the trace's block.",
          List.of(wrap.get()));
    }
    TraceMapping after = TraceMapping.NONE.withFrom(time[firstSoundRow()]);
    TraceMapping before = TraceMapping.NONE.withTo(time[jump.row() - 1]);
    List<TraceMapping> cuts =
        jump.row() < 3
            ? List.of(after)
            : jump.row() > time.length - 3 ? List.of(before) : List.of(after, before);
    return new TraceException(
        line,
        start
            + "If rows are stale or wrong, mend them, or leave them out with '"
            + String.join("' or '", cuts.stream().map(MappingText::of).toList())
            + "' in the trace's block. If the axis did move so, record it at a higher rate.",
        cuts);
  }

  /** One wrong row makes two jumps, there and back. */
  private int firstSoundRow() {
    int row = jump.row();
    boolean returns =
        row + 1 < time.length && (position[row + 1] - position[row]) / jump.size() < -0.5;
    return returns ? row + 1 : row;
  }

  /**
   * A counter that wraps leaps from one end of its range to the other, against the motion. Its
   * modulo is a turn, a power of two in counts, or a round figure.
   */
  private Optional<Quantity> modulo() {
    TraceColumn column = recording.choice().columns().get(TraceSignal.POSITION);
    var range = Arrays.stream(position).summaryStatistics();
    double size = Math.abs(jump.size());
    int row = jump.row();
    double beside = row > 1 ? position[row - 1] - position[row - 2] : position[2] - position[1];
    if (size < 0.9 * (range.getMax() - range.getMin())
        || beside * jump.size() > 0
        || beside == 0 && !isNear(size, Quantity.TURN) && !isCounter(size, column)
        || column.modulo().isPresent()) {
      return Optional.empty();
    }
    Dimension dimension = column.scale().dimension();
    if (dimension.equals(Dimension.ANGLE) && isNear(size, Quantity.TURN)) {
      return Optional.of(new Quantity(Quantity.TURN, dimension));
    }
    double one = Math.abs(column.scale().value());
    if (isCounter(size, column)) {
      return Optional.of(new Quantity(powerOfTwo(size / one), Dimension.NONE));
    }
    double digit = Math.pow(10, Math.floor(Math.log10(size / one)) - 2);
    return Optional.of(new Quantity(Math.rint(size / one / digit) * digit * one, dimension));
  }

  private static boolean isCounter(double size, TraceColumn column) {
    double counts = size / Math.abs(column.scale().value());
    return counts > 2000 && isNear(counts, powerOfTwo(counts));
  }

  private static double powerOfTwo(double near) {
    return Math.pow(2, Math.rint(Math.log(near) / Math.log(2)));
  }

  private static boolean isNear(double value, double round) {
    return Math.abs(value - round) < NEAR * round;
  }

  /** Naming the position stops the search for other motion, so those columns are named as well. */
  private TraceMapping withModulo(Quantity modulo) {
    TraceMapping mended = TraceMapping.NONE;
    for (MappedSignal signal : MappedSignal.values()) {
      TraceColumn column = recording.choice().columns().get(signal.signal());
      boolean isPosition = signal == MappedSignal.POSITION;
      if (isPosition || column != null && signal.signal().isMotion() && !mapping.namesMotion()) {
        ColumnMapping named =
            mapping
                .columns()
                .getOrDefault(
                    signal, ColumnMapping.of(recording.layout().referenceTo(column.heading())));
        mended = mended.with(signal, isPosition ? named.withModulo(modulo) : named);
      }
    }
    return mended;
  }
}
