package org.pitchline.core.drive;

import java.util.Optional;
import org.pitchline.core.part.Gearbox;
import org.pitchline.core.part.Part;
import org.pitchline.core.part.PartKind;
import org.pitchline.core.part.Rating;
import org.pitchline.core.sheet.Sheet;
import org.pitchline.core.spec.PartSpec;

/**
 * What moves the load of one axis: a rack, a ring, a unit or the bare shaft. An instance serves one
 * sizing, and reduces the duty once for all the parts that are tried.
 */
public interface Mechanism {
  /** Returns the kind of part that it takes. */
  PartKind kind();

  /** Returns the part that the user asks for. */
  Optional<PartSpec> part();

  /**
   * Sizes one part onto a sheet.
   *
   * @param gearbox given only to a part that takes its pinion from it
   * @param trial whether the part stands in for the user's, so that listed pieces do not apply
   */
  Output size(Sheet sheet, Optional<Part> part, Optional<Gearbox> gearbox, boolean trial);

  /** Tells whether a part cannot be sized without knowing the gearbox. */
  default boolean takesPinionFromGearbox(Part part) {
    return false;
  }

  /** Returns the mass by which {@code auto} ranks a part. An unknown mass comes last. */
  default double mass(Part part) {
    return part.rating(Rating.MASS).orElse(Double.MAX_VALUE);
  }
}
