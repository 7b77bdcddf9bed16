package org.pitchline.core.part;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.core.part.features.Bolting;
import org.pitchline.core.part.features.Options;
import org.pitchline.core.part.features.PinionBody;
import org.pitchline.core.part.features.Toothing;
import org.pitchline.core.part.listing.Listing;

/**
 * A pinion: a catalogue's, or one that the user finds to suit their own rack or ring.
 *
 * @param lubricator whether it can be ordered with the TLS lubricator
 * @param lockBolts the bolts that clamp it to its shaft
 * @param preload the largest force in N with which it is pressed into mesh while mounting
 * @param backlash the largest published backlash against its rack, in metres
 */
public record Pinion(
    Listing listing,
    Ratings ratings,
    Optional<Toothing> toothing,
    PinionBody body,
    Options options,
    boolean lubricator,
    Optional<Bolting> lockBolts,
    OptionalDouble preload,
    OptionalDouble backlash)
    implements Part {
  @Override
  public PartKind kind() {
    return PartKind.PINION;
  }
}
