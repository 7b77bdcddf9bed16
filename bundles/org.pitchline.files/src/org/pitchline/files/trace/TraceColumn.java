package org.pitchline.files.trace;

import java.util.OptionalDouble;
import org.pitchline.core.quantity.Quantity;
import org.pitchline.files.table.ColumnHeading;

/**
 * A column that is read.
 *
 * @param scale what 1 in it means
 * @param modulo where its values wrap round, in SI units
 */
record TraceColumn(
    ColumnHeading heading, TraceSignal signal, Quantity scale, OptionalDouble modulo) {
  /** Whether it can stand in the trace of this kind of axis. */
  boolean fits(boolean rotary) {
    return signal.fits(scale.dimension(), rotary);
  }
}
