package org.pitchline.files.trace;

import java.util.List;
import java.util.Locale;
import org.pitchline.core.quantity.Dimension;

/** The signals for which a spec can name the column. */
public enum MappedSignal {
  TIME(TraceSignal.TIME, Dimension.TIME),
  POSITION(TraceSignal.POSITION, Dimension.LENGTH, Dimension.ANGLE),
  VELOCITY(TraceSignal.VELOCITY, Dimension.SPEED, Dimension.ANGULAR_SPEED),
  ACCELERATION(TraceSignal.ACCELERATION, Dimension.ACCELERATION, Dimension.ANGULAR_ACCELERATION),
  FORCE(TraceSignal.LOAD, Dimension.FORCE),
  TORQUE(TraceSignal.LOAD, Dimension.TORQUE);

  private final TraceSignal signal;
  private final List<Dimension> dimensions;

  MappedSignal(TraceSignal signal, Dimension... dimensions) {
    this.signal = signal;
    this.dimensions = List.of(dimensions);
  }

  /** The word that names it in a trace's block. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What its column may measure: on a linear axis first, then on a rotary one. */
  public List<Dimension> dimensions() {
    return dimensions;
  }

  /** The unit to give as an example of its scale. */
  public String exampleUnit() {
    return signal.form(this == TORQUE).orElseThrow().unit();
  }

  TraceSignal signal() {
    return signal;
  }
}
