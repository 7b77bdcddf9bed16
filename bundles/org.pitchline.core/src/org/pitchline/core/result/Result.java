package org.pitchline.core.result;

import org.pitchline.core.quantity.Measure;

/** A figure that was worked out, with its working. */
public record Result(ResultKind kind, Measure value, Working working) {
  /** Returns the value for a reader, to the digits that its kind deserves. */
  public String text() {
    return value.text(kind.digits());
  }
}
