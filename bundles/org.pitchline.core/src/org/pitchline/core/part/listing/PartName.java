package org.pitchline.core.part.listing;

/** A part's name in the language. A user's own part has an empty vendor. */
public record PartName(String vendor, String model) {
  /** Tells whether this names a catalogue part. */
  public boolean catalogued() {
    return !vendor.isEmpty();
  }

  /** Returns the name as it is typed, such as {@code Vendor.Model}. */
  @Override
  public String toString() {
    return catalogued() ? vendor + "." + model : model;
  }
}
