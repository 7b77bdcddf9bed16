package org.pitchline.core.part;

import org.pitchline.core.part.listing.Trait;

/** The kind of the bolts that mount a rack or ring. */
public enum BoltClass {
  HIGH_TENSILE("10.9", "class 10.9 or better"),
  STAINLESS("stainless", "stainless, as strong as class 6.8 to 8.8");

  private final String suffix;
  private final String words;

  BoltClass(String suffix, String words) {
    this.suffix = suffix;
    this.words = words;
  }

  /** Returns the class that a rack or ring takes. */
  public static BoltClass of(Part track) {
    return track.is(Trait.STAINLESS) ? STAINLESS : HIGH_TENSILE;
  }

  /** Returns how a bolt's designation ends. */
  public String suffix() {
    return suffix;
  }

  /** Returns it as a buyer reads it. */
  public String words() {
    return words;
  }
}
