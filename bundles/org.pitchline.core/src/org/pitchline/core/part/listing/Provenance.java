package org.pitchline.core.part.listing;

/** How far a figure stands from the maker who vouches for it. */
public enum Provenance {
  MAKER("read in the maker's document"),
  CITED("from a table that names the maker's document"),
  THIRD_PARTY("from a table that names no document of the maker's"),
  /** From a table that the user's firm keeps. */
  OWN("from your own table");

  private final String meaning;

  Provenance(String meaning) {
    this.meaning = meaning;
  }

  /** Returns what it means for a reader, as the end of a sentence. */
  public String meaning() {
    return meaning;
  }
}
