package org.pitchline.core.part;

import java.util.OptionalDouble;
import org.pitchline.core.part.listing.Listing;
import org.pitchline.core.part.listing.PartName;
import org.pitchline.core.part.listing.Trait;

/** Something that can be bought, from a catalogue or as the user describes it. */
public sealed interface Part permits Rack, Pinion, Ring, RingUnit, IndexUnit, Gearbox, Motor {
  /** Returns the kind of part. */
  PartKind kind();

  /** Returns its name, vendor and source. */
  Listing listing();

  /** Returns its known ratings. */
  Ratings ratings();

  /** Returns its name in the language. */
  default PartName name() {
    return listing().name();
  }

  /** Returns one rating in SI units, if it is known. */
  default OptionalDouble rating(Rating rating) {
    return ratings().get(rating);
  }

  /** Tells whether something holds for its series. */
  default boolean is(Trait trait) {
    return listing().guidance().traits().contains(trait);
  }

  /** Tells whether a vendor's document describes it, and not the user's block or table. */
  default boolean published() {
    return name().catalogued() && !is(Trait.FROM_USERS_TABLE);
  }
}
