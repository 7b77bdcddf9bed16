package org.pitchline.core.spec;

import java.util.OptionalDouble;
import org.pitchline.core.part.features.MountingClass;

/** How well the rack or ring is aligned. */
public sealed interface Mounting {
  /** A class that the user undertakes to meet. */
  record Stated(MountingClass level) implements Mounting {}

  /** Values that the user measured, in metres. Only the centre offset has a sign. */
  record Measured(
      OptionalDouble parallelism,
      OptionalDouble runout,
      OptionalDouble sideParallelism,
      OptionalDouble jointStep,
      OptionalDouble centreOffset)
      implements Mounting {}
}
