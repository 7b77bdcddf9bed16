package org.pitchline.core.part.listing;

/** An order code, with a note for the buyer that is empty when the code can be used as it is. */
public record OrderCode(String text, String note) {
  /** What stands in a field whose value is not known. No field is ever guessed. */
  public static final String OPEN = "__";

  /** Tells whether the buyer has a field to fill in. */
  public boolean open() {
    return text.contains(OPEN);
  }
}
