package org.pitchline.core.part;

import java.util.List;
import java.util.Optional;
import org.pitchline.core.part.features.Accuracy;
import org.pitchline.core.part.features.MotorSeat;
import org.pitchline.core.part.listing.Listing;

/**
 * A gearbox at one ratio.
 *
 * @param pinion the pinion that it comes with
 * @param combined the published accuracy of gearbox, pinion and rack together, by grade
 * @param intermittent whether the vendor advises against continuous running
 */
public record Gearbox(
    Listing listing,
    Ratings ratings,
    Optional<Pinion> pinion,
    MotorSeat seat,
    List<Accuracy> combined,
    boolean intermittent)
    implements Part {
  @Override
  public PartKind kind() {
    return PartKind.GEARBOX;
  }
}
