package org.pitchline.core.part.listing;

/** Something that holds for a series of parts, and that a rule of the core depends on. */
public enum Trait {
  /** It can be named, but {@code auto} does not offer it. */
  DISCONTINUED,
  /** It comes from a table of the user's, so no vendor's document speaks for it. */
  FROM_USERS_TABLE,
  /** The version of a motor that has a holding brake. */
  BRAKED,
  /** A rack with no rating of its own, for which the gearbox that brings the pinion stands. */
  RATED_WITH_GEARBOX,
  /** A rack that the vendor cuts to any whole number of teeth. */
  CUT_TO_LENGTH,
  /** A rack whose bottom taps come besides its side holes, not in their place. */
  KEEPS_SIDE_HOLES,
  /** A rack or ring that is mounted with stainless bolts. */
  STAINLESS,
  /** A gearbox whose input is made for the motor that the order names. */
  BUILT_TO_SUIT_MOTOR,
  /** An index unit that runs on air, so that it has no cam shaft and no index angle. */
  AIR_DRIVEN,
  /** An index unit that is made left-handed or right-handed. */
  HANDED,
  /** An index unit whose law of motion cannot be chosen. It is sized as a modified sine. */
  FIXED_LAW,
  /** An index unit whose shortest index time is published for running without a load. */
  TIMED_WITHOUT_LOAD
}
