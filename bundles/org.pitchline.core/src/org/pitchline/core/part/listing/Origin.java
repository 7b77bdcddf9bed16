package org.pitchline.core.part.listing;

/** The document that a figure was taken from, and how close that is to the maker. */
public record Origin(String source, Provenance provenance) {
  @Override
  public String toString() {
    return source + " (" + provenance.meaning() + ")";
  }
}
